import { pairsOf } from '../../ast.js'
import type { Attribute } from '../../ir.js'

/** Writes a spread of an object literal as attributes, where no key meets another and so none needs merging. */
export function foldSpreads(attributes: readonly Attribute[]): readonly Attribute[] {
  if (!attributes.some(({ kind }) => kind === 'spread')) return attributes
  const folded: Attribute[] = []
  for (const attribute of attributes) {
    const pairs = attribute.kind === 'spread' ? pairsOf(attribute.value) : undefined
    if (pairs?.some(([name]) => /^(on|nativeOn|xlink.*)$/.test(name)) || (!pairs && attribute.kind !== 'plain'))
      return attributes
    if (pairs)
      for (const [name, value, source] of pairs) folded.push({ kind: 'plain', name, value, bound: true, source })
    else folded.push(attribute)
  }
  return new Set(folded.map((one) => one.kind === 'plain' && one.name)).size === folded.length ? folded : attributes
}

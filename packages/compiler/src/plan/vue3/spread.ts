import type { Attribute } from '../../ir/index.js'
import { literal } from '../../lower/written.js'
import { pairsOf } from '../../syntax/nodes.js'

/** As an attribute, these would be renamed. */
const isRenamed = (name: string): boolean => name === 'on' || name === 'nativeOn' || name.startsWith('xlink')

/** Writes a spread of an object literal as attributes, where no key meets another and so none needs merging. */
export function foldSpreads(attributes: readonly Attribute[]): readonly Attribute[] {
  if (!attributes.some(({ kind }) => kind === 'spread')) return attributes
  const folded = new Map<string, Attribute>()
  for (const attribute of attributes) {
    const pairs = attribute.kind === 'spread' ? pairsOf(attribute.value.node) : undefined
    if (pairs?.some(({ key }) => isRenamed(key))) return attributes
    const parts = pairs?.map(({ key, value, source }): Attribute => ({
      kind: 'plain',
      name: key,
      value: literal(value),
      bound: true,
      source,
    }))
    for (const part of parts ?? [attribute]) {
      if (part.kind !== 'plain' || folded.has(part.name)) return attributes
      folded.set(part.name, part)
    }
  }
  return [...folded.values()]
}

// Spreads of object literals, whose keys the compiler can read.
import type * as t from '@babel/types'
import { keyName, pairsOf, unwrap, type Pair } from '../../ast.js'
import type { Unit } from '../../unit.js'
import { Segment } from './segment.js'

export const GROUPS = /^(attrs|props|domProps|on|nativeOn|hook)$/

const OTHER_DATA =
  /^(class|staticClass|style|staticStyle|key|ref|refInFor|slot|scopedSlots|directives|model|is|tag|transition|show|keepAlive|inlineTemplate|pre)$/

/**
 * The groups of `{...{ on, attrs }}`. `@vue/babel-preset-jsx` spreads exactly this form into the element's own
 * groups, where a later listener replaces an earlier one, and libraries rely on that.
 */
export function inlineGroups(node: t.Expression): Pair[] | undefined {
  const pairs = node.type === 'ObjectExpression' ? pairsOf(node) : undefined
  return pairs?.every(([key, , source]) => source.key.type === 'Identifier' && GROUPS.test(key)) ? pairs : undefined
}

/** A literal spread as a segment, if Vue would write to none of the user's objects through it. */
export function toSegment(pairs: Pair[] | undefined): Segment | undefined {
  if (!pairs) return undefined
  const segment = new Segment()
  for (const [name, value, source] of pairs) {
    const entries = GROUPS.test(name) ? pairsOf(value) : undefined
    if (entries) for (const [key, item, inner] of entries) segment.set(name, key, item, { source: inner })
    else if (/^(class|staticClass|style|key|ref|refInFor|slot)$/.test(name)) segment.set('', name, value, { source })
    else return undefined
  }
  return segment
}

export function warnOfIgnoredKeys(unit: Unit, node: t.Expression): void {
  const literal = unwrap(node)
  for (const one of literal.type === 'ObjectExpression' ? literal.properties : []) {
    const key = keyName(one)
    if (key !== undefined && !GROUPS.test(key) && !OTHER_DATA.test(key)) unit.warn(one, 'ignored-spread-key', key)
  }
}

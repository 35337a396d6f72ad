// The wrapper needs the `key` and the `slot` of its element before that is drawn.
import type * as t from '@babel/types'
import type { Attribute, Element, Fragment, Value } from '../../ir/index.js'
import { findPlain } from '../../ir/queries.js'
import { readItem } from '../../lower/written.js'
import { pairsOf } from '../../syntax/nodes.js'

/** The value of an attribute or, with no name, a spread that may hold one. */
export interface Outer {
  readonly name: string | undefined
  readonly node: t.Expression
}

const mayHold = ({ node }: Value, names: readonly string[]): boolean =>
  pairsOf(node)?.some(({ key }) => names.includes(key)) ?? true

/** Takes out the attributes of these names. The content that remains reads them from the list in `variable`. */
export function moveOuter(
  content: Element | Fragment,
  names: readonly string[],
  variable: string,
): { outer: Outer[]; content: Element | Fragment } {
  const outer: Outer[] = []
  const move = (node: t.Expression, name?: string): Value => readItem(variable, outer.push({ name, node }) - 1, name)
  if (content.kind === 'fragment')
    return { outer, content: { ...content, key: content.key && move(content.key, 'key').node } }

  const hasKey = !!findPlain(content.attributes, 'key')
  const attributes = content.attributes.map((one): Attribute => {
    if (one.kind === 'plain' && names.includes(one.name)) return { ...one, value: move(one.value.node, one.name) }
    const isNeeded = (one.kind === 'spread' || one.kind === 'bind') && !hasKey && mayHold(one.value, names)
    return isNeeded ? { ...one, value: move(one.value.node) } : one
  })
  return { outer, content: { ...content, attributes } }
}

// `v-once` and `v-memo`.
import type * as t from '@babel/types'
import { splitDirective } from '@hewn/language'
import type { Attribute, Element, Fragment, Memo, Value, Written } from '../ir/index.js'
import { findPlain } from '../ir/queries.js'
import { at, identifier, member, number } from '../syntax/build.js'
import { attributeName } from '../syntax/jsx.js'
import { pairsOf, type Jsx } from '../syntax/nodes.js'
import { literal } from './written.js'

const isMemoName = (name: string | undefined): boolean => name === 'once' || name === 'memo'

export const isMemo = ({ known }: Written): boolean => isMemoName(known)

/** The same test, for JSX that has not been lowered. */
export const isMemoElement = (jsx: Jsx): boolean =>
  jsx.type === 'JSXElement' &&
  jsx.openingElement.attributes.some(
    (one) => one.type === 'JSXAttribute' && isMemoName(splitDirective(attributeName(one))?.name),
  )

export function lowerMemo({ source: attribute, known, value }: Written, content: Memo['content']): Memo {
  return { kind: 'memo', attribute, deps: known === 'memo' ? value?.node : undefined, content, source: content.source }
}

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
  function move(node: t.Expression, name?: string): t.Expression {
    const item = member(identifier(variable), number(outer.push({ name, node }) - 1))
    return at(name ? member(item, name) : item, node)
  }
  if (content.kind === 'fragment')
    return { outer, content: { ...content, key: content.key && move(content.key, 'key') } }

  const hasKey = !!findPlain(content.attributes, 'key')
  const attributes = content.attributes.map((one): Attribute => {
    if (one.kind === 'plain' && names.includes(one.name))
      return { ...one, value: literal(move(one.value.node, one.name)) }
    const isNeeded = (one.kind === 'spread' || one.kind === 'bind') && !hasKey && mayHold(one.value, names)
    return isNeeded ? { ...one, value: literal(move(one.value.node)) } : one
  })
  return { outer, content: { ...content, attributes } }
}

// `v-once` and `v-memo`.
import type * as t from '@babel/types'
import { splitDirective } from '@hewn/vue-jsx/names'
import type { Element, Fragment, Memo, Written } from '../ir/index.js'
import { findPlain, writtenKey } from '../ir/queries.js'
import { at, identifier } from '../syntax/build.js'
import { attributeName } from '../syntax/jsx.js'
import type { Jsx } from '../syntax/nodes.js'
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

/** The same node, whose key is read from a variable. */
export function withKeyIn(variable: string, node: Element | Fragment): Element | Fragment {
  const key = at(identifier(variable), writtenKey(node) as t.Node)
  if (node.kind === 'fragment') return { ...node, key }
  const written = findPlain(node.attributes, 'key')
  return {
    ...node,
    attributes: node.attributes.map((one) => (one === written ? { ...written, value: literal(key) } : one)),
  }
}

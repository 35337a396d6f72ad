import type * as t from '@babel/types'
import { unwrap } from '../syntax/nodes.js'
import type { Attribute, Callback, Child, Element, Plain, Value } from './index.js'

export const findPlain = (attributes: readonly Attribute[], name: string): Plain | undefined =>
  attributes.findLast((attribute): attribute is Plain => attribute.kind === 'plain' && attribute.name === name)

/** Whether some of the attributes are known only at run time. */
export const hasSpread = (attributes: readonly Attribute[]): boolean =>
  attributes.some(({ kind }) => kind === 'spread' || kind === 'bind')

export const nativeName = ({ tag }: Element): string | undefined => (tag.kind === 'native' ? tag.name : undefined)

/** The elements that `v-model` can bind. */
export const CONTROLS = ['input', 'textarea', 'select']

export const isControl = (element: Element): boolean => CONTROLS.includes(nativeName(element) ?? '')

/** Whether it is written as an element, which its `is` may replace. */
export function takesTagFromIs({ tag, attributes, written }: Element): boolean {
  if (tag.kind === 'dynamic') return !!tag.element
  return written.some(({ name }) => name === 'is') && !findPlain(attributes, 'is')
}

/** The `type` of an input, if it is written as text. */
export function literalType({ attributes }: Element): string | undefined {
  const type = findPlain(attributes, 'type')?.value.node
  return type?.type === 'StringLiteral' ? type.value : undefined
}

export const isBlank = (child: Child): boolean => child.kind === 'text' && !child.value.trim()

/** The only child, if it is an expression. */
export function onlyValue(children: readonly Child[]): Value | undefined {
  const [child] = children
  return children.length === 1 && child.kind === 'hole' && !child.spread ? child.value : undefined
}

/** The object literal that the value is, behind any casts. */
export function objectLiteral({ node }: Value): t.ObjectExpression | undefined {
  const inner = unwrap(node)
  return inner.type === 'ObjectExpression' ? inner : undefined
}

/** The source of a child. A `v-if` chain spans several nodes. */
export const sourcesOf = (child: Child): t.Node[] =>
  child.kind === 'conditional' ? child.branches.map(({ content }) => content.source) : [child.source]

/** The functions of a value that is written as slots, or nothing if it could hold anything else. */
export function slotFunctions(value: Value): readonly Callback<t.Node>[] | undefined {
  if (value.kind === 'callback') return [value]
  return value.kind === 'callbacks' ? value.members : undefined
}

// Makes the nodes of a plan, each with its constness.
import type * as t from '@babel/types'
import type { Located } from '../ir/index.js'
import { isConstant, isFunctionLiteral, oneOf, unwrap } from '../syntax/nodes.js'
import type { Call, Constness, Dictionary, Entry, Expression, List, Operator, Plan, Spread, VNode } from './tree.js'

type Part = Plan | Entry | Spread | undefined

const isFixed = (part: Part): boolean => !part || part.constness === 'constant' || part.constness === 'static'
const madeOf = (parts: readonly Part[]): Constness => (parts.every(isFixed) ? 'static' : 'dynamic')
const isContainer = oneOf('ArrayExpression', 'ObjectExpression')

/** Code of the user's. Where it may hold JSX, use `expression` of the context, which plans that. */
export function code(node: t.Expression, shape: Expression['shape'] = 'code', jsx: Expression['jsx'] = []): Expression {
  const constness = !isConstant(node) ? 'dynamic' : isContainer(unwrap(node)) ? 'static' : 'constant'
  return { kind: 'expression', constness, node, shape, jsx }
}

export const copy = (node: t.Expression): Expression => ({ ...code(node), isCopy: true })

export const literal = (value: string | number | boolean | null | undefined): Plan => ({
  kind: 'literal',
  constness: 'constant',
  value,
})

export const variable = (name: string): Plan => ({ kind: 'variable', constness: 'dynamic', name })

export const member = (object: Plan, key: string | number): Plan => ({
  kind: 'member',
  constness: 'dynamic',
  object,
  key,
})

export const call = (callee: Plan, ...args: (Plan | undefined)[]): Call => ({
  kind: 'call',
  constness: 'dynamic',
  callee,
  args,
})

export const pureCall = (callee: Plan, args: readonly (Plan | undefined)[]): Call => ({
  kind: 'call',
  constness: madeOf(args),
  callee,
  args,
  isPure: true,
})

export const fn = (parameters: readonly string[], result: Plan): Plan => ({
  kind: 'function',
  constness: 'closure',
  parameters,
  result,
})

export const choice = (test: Plan, then: Plan, otherwise: Plan): Plan => ({
  kind: 'choice',
  constness: 'dynamic',
  test,
  then,
  otherwise,
})

export const operation = (left: Plan, operator: Operator, right: Plan): Plan => ({
  kind: 'operation',
  constness: 'dynamic',
  left,
  operator,
  right,
})

export const isOfType = (value: Plan, type: string): Plan => ({ kind: 'type-test', constness: 'dynamic', value, type })

export const spread = (value: Plan, isInlined?: boolean): Spread => ({
  kind: 'spread',
  constness: madeOf([value]),
  value,
  isInlined,
})

export const entry = (key: string | Plan, value: Plan): Entry => ({
  kind: 'entry',
  constness: typeof key === 'string' ? value.constness : madeOf([key, value]),
  key,
  value,
})

export const list = (items: List['items']): List => ({ kind: 'list', constness: madeOf(items), items })

export const dictionary = (entries: Dictionary['entries']): Dictionary => ({
  kind: 'dictionary',
  constness: madeOf(entries),
  entries,
})

export const strings = (values: readonly string[]): List => list(values.map(literal))

/** `{ trim: true }` */
export const flags = (names: readonly string[]): Dictionary =>
  dictionary([...new Set(names)].map((name) => entry(name, literal(true))))

export function vnode(
  h: Plan,
  tag: Plan,
  props: Plan | undefined,
  children: Plan | undefined,
  directives: readonly Plan[] = [],
): VNode {
  const constness = madeOf([tag, props, children, ...directives])
  return { kind: 'vnode', constness, h, tag, props, children, directives, wrappers: [] }
}

export const passedThrough = (plan: VNode, helper: Plan, ...args: (Plan | undefined)[]): VNode => ({
  ...plan,
  constness: 'dynamic',
  wrappers: [...plan.wrappers, call(helper, ...args)],
})

/** For a node that has just been made. It is changed in place, which is several times as fast as a copy. */
export function from<Node extends Plan | Entry | Spread>(node: Node, origin: Located | undefined): Node {
  ;(node as { origin?: Located }).origin = origin
  return node
}

export const closure = <Node extends Plan>(plan: Node): Node => ({ ...plan, constness: 'closure' })

/** For a listener or a slot. A function that is any other prop may be compared or called at once. */
export const calledLater = (plan: Expression): Expression =>
  isFunctionLiteral(unwrap(plan.node)) ? closure(plan) : plan

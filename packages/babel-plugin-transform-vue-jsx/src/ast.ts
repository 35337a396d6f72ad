// Reading Babel's tree without its paths, which cost far more.
import type * as t from '@babel/types'
import type { Types } from './unit.js'

type Literal = t.ArrowFunctionExpression | t.FunctionExpression

export const isJsx = (node: t.Node): node is t.JSXElement | t.JSXFragment =>
  node.type === 'JSXElement' || node.type === 'JSXFragment'

export const isFunctionLiteral = (node: t.Node): node is Literal =>
  node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression'

export const isWrapper = (node: t.Node): node is t.TSAsExpression =>
  /^(TSAs|TSSatisfies|TSNonNull|TypeCast|Parenthesized)Expression$|^TSTypeAssertion$/.test(node.type)

export const isMember = (node: t.Node): node is t.MemberExpression | t.OptionalMemberExpression =>
  node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression'

export const isCall = (node: t.Node): node is t.CallExpression | t.OptionalCallExpression =>
  node.type === 'CallExpression' || node.type === 'OptionalCallExpression'

/** The expression inside any casts and parentheses. */
export function unwrap<Node extends t.Node>(node: Node): Node | t.Expression {
  let inner: Node | t.Expression = node
  while (isWrapper(inner)) inner = inner.expression
  return inner
}

/** The name of a property, a method or a member, if the source states it. */
export function keyName(node: t.Node): string | undefined {
  const key = isMember(node) ? node.property : 'key' in node ? node.key : undefined
  if (key?.type === 'StringLiteral') return key.value
  return key?.type === 'Identifier' && !(node as t.ObjectProperty).computed ? key.name : undefined
}

/** The last name in `name(…)` or `object.name(…)`. */
export function calleeName(node: t.Node): string | undefined {
  if (!isCall(node) && node.type !== 'NewExpression') return undefined
  const callee = unwrap(node.callee)
  return callee.type === 'Identifier' ? callee.name : keyName(callee)
}

/** Whether reading it twice is the same as reading it once: `a`, `this.a.b`, `a[0]` or a literal. */
export function isSimple(node: t.Node): boolean {
  const inner = unwrap(node)
  if (isMember(inner)) return isSimple(inner.object) && (!inner.computed || isSimple(inner.property))
  if (inner.type === 'TemplateLiteral') return inner.expressions.every(isSimple)
  if (inner.type === 'BinaryExpression') return isSimple(inner.left) && isSimple(inner.right)
  return /^(Identifier|ThisExpression|(String|Numeric|Boolean|Null)Literal)$/.test(inner.type)
}

/** The parameters that a call fills. TypeScript's `this` is none. */
export const parametersOf = (fn: t.Function): t.Node[] =>
  (fn.params as t.Node[]).filter((param) => !(param.type === 'Identifier' && param.name === 'this'))

/** Visits a node and all below it. Where `visit` returns false, it goes no deeper. */
export function walk(
  types: Types,
  node: t.Node,
  visit: (node: t.Node, parent?: t.Node) => boolean | void,
  parent?: t.Node,
): void {
  if (visit(node, parent) === false) return
  for (const key of types.VISITOR_KEYS[node.type] ?? []) {
    const value = node[key as keyof t.Node] as unknown as t.Node | (t.Node | null)[] | null | undefined
    if (Array.isArray(value)) {
      for (const item of value) if (item) walk(types, item, visit, node)
    } else if (value) walk(types, value, visit, node)
  }
}

/** The first node that passes the test, not counting what is inside functions. */
export function findEager(
  types: Types,
  root: t.Node,
  test: (node: t.Node, parent?: t.Node) => boolean,
): t.Node | undefined {
  let found: t.Node | undefined
  walk(types, root, (node, parent) => {
    if (!found && test(node, parent)) found = node
    return !found && !types.isFunction(node)
  })
  return found
}

/** An `await` or a `yield`, which cannot be moved into a function. */
export const findSuspension = (types: Types, root: t.Node): t.Node | undefined =>
  findEager(types, root, ({ type }) => type === 'AwaitExpression' || type === 'YieldExpression')

export type Pair = [key: string, value: t.Expression, source: t.ObjectProperty]

/** The entries of an object literal, if it has only plain ones with distinct keys. */
export function pairsOf(node: t.Expression): Pair[] | undefined {
  const literal = unwrap(node)
  if (literal.type !== 'ObjectExpression') return undefined
  const pairs: Pair[] = []
  for (const one of literal.properties) {
    const key = keyName(one)
    if (one.type !== 'ObjectProperty' || key === undefined || key === '__proto__') return undefined
    pairs.push([key, one.value as t.Expression, one])
  }
  return new Set(pairs.map(([key]) => key)).size === pairs.length ? pairs : undefined
}

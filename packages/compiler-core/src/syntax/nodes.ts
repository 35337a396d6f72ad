// Questions that one node can answer by itself.
import type * as t from '@babel/types'

export type Jsx = t.JSXElement | t.JSXFragment
export type Call = t.CallExpression | t.OptionalCallExpression
export type Member = t.MemberExpression | t.OptionalMemberExpression

/** Makes a test for any of these types of node. */
export function oneOf<const Type extends t.Node['type']>(
  ...types: Type[]
): (node: t.Node) => node is Extract<t.Node, { type: Type }> {
  const all = new Set<string>(types)
  return (node): node is Extract<t.Node, { type: Type }> => all.has(node.type)
}

export const isJsx = (node: t.Node): node is Jsx => node.type === 'JSXElement' || node.type === 'JSXFragment'
export const isFunctionLiteral = oneOf('ArrowFunctionExpression', 'FunctionExpression')
export const isMethod = oneOf('ObjectMethod', 'ClassMethod', 'ClassPrivateMethod')
export const isMember = oneOf('MemberExpression', 'OptionalMemberExpression')
export const isCall = oneOf('CallExpression', 'OptionalCallExpression')
export const isSuspension = oneOf('AwaitExpression', 'YieldExpression')
export const isLoop = oneOf('ForStatement', 'ForInStatement', 'ForOfStatement', 'WhileStatement', 'DoWhileStatement')
export const isText = oneOf('StringLiteral', 'TemplateLiteral')
const isPrimitiveLiteral = oneOf('StringLiteral', 'NumericLiteral', 'BooleanLiteral', 'NullLiteral')

export const isLiteral = oneOf(
  'StringLiteral',
  'NumericLiteral',
  'BooleanLiteral',
  'NullLiteral',
  'BigIntLiteral',
  'RegExpLiteral',
  'TemplateLiteral',
)

export const isFunction = oneOf(
  'ArrowFunctionExpression',
  'FunctionExpression',
  'FunctionDeclaration',
  'ObjectMethod',
  'ClassMethod',
  'ClassPrivateMethod',
)

/** A part of a class that runs with a `this` of its own, though it is no function. */
export const isField = oneOf('ClassProperty', 'ClassPrivateProperty', 'ClassAccessorProperty', 'StaticBlock')

/** A cast or parentheses. */
export const isWrapper = oneOf(
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TypeCastExpression',
  'ParenthesizedExpression',
)

export const isArrow = (node: t.Node): node is t.ArrowFunctionExpression => node.type === 'ArrowFunctionExpression'

export const isConstructor = (node: t.Node): boolean => node.type === 'ClassMethod' && node.kind === 'constructor'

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

/** The name in `object.name(…)`. */
export function methodName(node: t.Node): string | undefined {
  const callee = isCall(node) ? unwrap(node.callee) : undefined
  return callee && isMember(callee) ? keyName(callee) : undefined
}

/** Whether reading it twice is the same as reading it once: `a`, `this.a.b`, `a[0]` or a literal. */
export function isSimple(node: t.Node): boolean {
  const inner = unwrap(node)
  if (isMember(inner)) return isSimple(inner.object) && (!inner.computed || isSimple(inner.property))
  if (inner.type === 'TemplateLiteral') return inner.expressions.every(isSimple)
  if (inner.type === 'BinaryExpression') return isSimple(inner.left) && isSimple(inner.right)
  return inner.type === 'Identifier' || inner.type === 'ThisExpression' || isPrimitiveLiteral(inner)
}

/** Whether the value is the same each time. Lists and objects count by their content. */
export function isConstant(node: t.Node | null): boolean {
  if (!node) return false
  const value = unwrap(node)
  switch (value.type) {
    case 'TemplateLiteral':
      return value.expressions.length === 0
    case 'UnaryExpression':
      return value.operator !== 'throw' && isConstant(value.argument)
    case 'ArrayExpression':
      return value.elements.every(isConstant)
    case 'ObjectExpression':
      return value.properties.every((one) => one.type === 'ObjectProperty' && !one.computed && isConstant(one.value))
    default:
      return isPrimitiveLiteral(value)
  }
}

/** The parameters that a call fills. TypeScript's `this` is none. */
export const parametersOf = (fn: t.Function): t.Node[] =>
  (fn.params as t.Node[]).filter((parameter) => !(parameter.type === 'Identifier' && parameter.name === 'this'))

export interface Pair {
  readonly key: string
  readonly value: t.Expression
  readonly source: t.Node
}

/** The entries of an object literal, if it has only plain ones with distinct keys. */
export function pairsOf(node: t.Expression): Pair[] | undefined {
  const literal = unwrap(node)
  if (literal.type !== 'ObjectExpression') return undefined
  const pairs: Pair[] = []
  for (const source of literal.properties) {
    const key = keyName(source)
    if (source.type !== 'ObjectProperty' || key === undefined || key === '__proto__') return undefined
    pairs.push({ key, value: source.value as t.Expression, source })
  }
  return new Set(pairs.map(({ key }) => key)).size === pairs.length ? pairs : undefined
}

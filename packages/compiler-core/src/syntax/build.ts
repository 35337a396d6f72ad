// Node builders. Babel's own validate every field, which would take a large share of the compile time.
import type * as t from '@babel/types'

export type Item = t.Expression | t.SpreadElement
export type Entry = t.ObjectProperty | t.SpreadElement | t.ObjectMethod

const isName = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name)

export const identifier = (name: string): t.Identifier => ({ type: 'Identifier', name })
export const string = (value: string): t.StringLiteral => ({ type: 'StringLiteral', value })
export const boolean = (value: boolean): t.BooleanLiteral => ({ type: 'BooleanLiteral', value })
export const nothing = (): t.NullLiteral => ({ type: 'NullLiteral' })
export const self = (): t.ThisExpression => ({ type: 'ThisExpression' })
export const array = (elements: Item[]): t.ArrayExpression => ({ type: 'ArrayExpression', elements })
export const object = (properties: Entry[]): t.ObjectExpression => ({ type: 'ObjectExpression', properties })
export const spread = (argument: t.Expression): t.SpreadElement => ({ type: 'SpreadElement', argument })
export const rest = (name: string): t.RestElement => ({ type: 'RestElement', argument: identifier(name) })
export const statement = (expression: t.Expression): t.Statement => ({ type: 'ExpressionStatement', expression })
export const block = (body: t.Statement[]): t.BlockStatement => ({ type: 'BlockStatement', body, directives: [] })
export const strings = (values: readonly string[]): t.ArrayExpression => array(values.map(string))

export const unary = (operator: t.UnaryExpression['operator'], argument: t.Expression): t.Expression => ({
  type: 'UnaryExpression',
  operator,
  argument,
  prefix: true,
})

export const number = (value: number): t.Expression =>
  value < 0 ? unary('-', number(-value)) : { type: 'NumericLiteral', value }

export const absent = (): t.Expression => unary('void', number(0))

/** Missing arguments at the end are left out, and those before it are `void 0`. */
export function call(callee: t.Expression, ...args: (Item | undefined)[]): t.CallExpression {
  while (args.length > 0 && !args[args.length - 1]) args.pop()
  return { type: 'CallExpression', callee, arguments: args.map((argument) => argument ?? absent()) }
}

export function member(target: t.Expression, key: string | t.Expression): t.MemberExpression {
  const computed = typeof key !== 'string' || !isName(key)
  const property = typeof key !== 'string' ? key : computed ? string(key) : identifier(key)
  return { type: 'MemberExpression', object: target, property, computed }
}

export function property(key: string | t.Expression, value: t.Expression): t.ObjectProperty {
  // `{ __proto__: x }` would set the prototype.
  const computed = typeof key !== 'string' || key === '__proto__'
  const name = typeof key !== 'string' ? key : computed || !isName(key) ? string(key) : identifier(key)
  return { type: 'ObjectProperty', key: name, value, computed, shorthand: false }
}

export const flags = (names: readonly string[]): t.ObjectExpression =>
  object([...new Set(names)].map((name) => property(name, boolean(true))))

export const arrow = (
  params: (t.Identifier | t.RestElement)[],
  body: t.Expression | t.BlockStatement,
): t.ArrowFunctionExpression => ({
  type: 'ArrowFunctionExpression',
  params,
  body,
  expression: body.type !== 'BlockStatement',
  async: false,
})

export const assign = (left: t.Identifier | t.MemberExpression, right: t.Expression): t.Expression => ({
  type: 'AssignmentExpression',
  operator: '=',
  left,
  right,
})

export const logical = (left: t.Expression, operator: '&&' | '||', right: t.Expression): t.Expression => ({
  type: 'LogicalExpression',
  operator,
  left,
  right,
})

export const chain = (operator: '&&' | '||', operands: readonly t.Expression[]): t.Expression =>
  operands.reduce((left, right) => logical(left, operator, right))

export const binary = (
  left: t.Expression,
  operator: t.BinaryExpression['operator'],
  right: t.Expression,
): t.Expression => ({
  type: 'BinaryExpression',
  operator,
  left,
  right,
})

export const conditional = (test: t.Expression, consequent: t.Expression, alternate: t.Expression): t.Expression => ({
  type: 'ConditionalExpression',
  test,
  consequent,
  alternate,
})

export const constant = (name: string, init: t.Expression): t.VariableDeclaration => ({
  type: 'VariableDeclaration',
  kind: 'const',
  declarations: [{ type: 'VariableDeclarator', id: identifier(name), init }],
})

/** Gives a new node the position of the source that it stands for. */
export function at<Node extends t.Node>(node: Node, source: t.Node): Node {
  node.loc ??= source.loc
  return node
}

export const returns = (argument: t.Expression): t.Statement => ({ type: 'ReturnStatement', argument })

export const when = (test: t.Expression, consequent: t.Statement): t.Statement => ({
  type: 'IfStatement',
  test,
  consequent,
})

export const isOfType = (value: t.Expression, type: string): t.Expression =>
  binary(unary('typeof', value), '===', string(type))

export const functionDeclaration = (name: string, params: t.Identifier[], body: t.Statement[]): t.Statement => ({
  type: 'FunctionDeclaration',
  id: identifier(name),
  params,
  body: block(body),
  generator: false,
  async: false,
})

export const forIn = (name: string, right: t.Expression, body: t.Statement): t.Statement => ({
  type: 'ForInStatement',
  left: {
    type: 'VariableDeclaration',
    kind: 'const',
    declarations: [{ type: 'VariableDeclarator', id: identifier(name) }],
  },
  right,
  body,
})

/** Tells a bundler that the call may go if its result is unused. */
export const pure = (node: t.CallExpression): t.CallExpression => ({
  ...node,
  leadingComments: [{ type: 'CommentBlock', value: '#__PURE__' }],
})

// Where ESTree and Babel's tree differ. Each function changes one node, before its children are visited.
import { parseExpression } from '@babel/parser'
import type * as t from '@babel/types'

/** A node that is on its way from one shape to the other. */
export interface Estree {
  type: string
  start: number
  end: number
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  [field: string]: any
}

function literal(node: Estree): void {
  if (typeof node.value === 'string') node.type = 'StringLiteral'
  else if (typeof node.value === 'number') node.type = 'NumericLiteral'
  else if (typeof node.value === 'boolean') node.type = 'BooleanLiteral'
  else if (node.regex) Object.assign(node, { type: 'RegExpLiteral' }, node.regex)
  else if (node.bigint) Object.assign(node, { type: 'BigIntLiteral', value: node.bigint })
  else node.type = 'NullLiteral'
  // Hot reload compares nodes by their fields, and would count a change of quotes in `raw` as an edit.
  node.raw = undefined
}

/** In Babel's tree a method is its own function. */
function method(node: Estree, type: string): void {
  const { params, body, generator, async, typeParameters, returnType } = node.value as Estree
  Object.assign(node, { type: body ? type : 'TSDeclareMethod', params, body, generator, async })
  Object.assign(node, { typeParameters, returnType, value: undefined })
}

function property(node: Estree): void {
  node.type = 'ObjectProperty'
  if (!node.method && node.kind === 'init') return
  if (node.method) node.kind = 'method'
  method(node, 'ObjectMethod')
}

const isPrivate = ({ key }: Estree): boolean => key.type === 'PrivateIdentifier'

/** `'use strict'` and its kind stand apart from the statements. */
function directives(node: Estree): void {
  const body = node.body as Estree[]
  let count = 0
  while (typeof body[count]?.directive === 'string') count++
  node.directives = body.splice(0, count).map(({ start, end, directive, expression }) => ({
    type: 'Directive',
    start,
    end,
    value: { type: 'DirectiveLiteral', start: expression.start, end: expression.end, value: directive },
  }))
}

/** Marks each link from the first `?.` on. Gives whether the node is such a link. */
function optionalLinks(node: Estree): boolean {
  if (node.type === 'TSNonNullExpression') return optionalLinks(node.expression)
  if (node.type !== 'MemberExpression' && node.type !== 'CallExpression') return false
  const isOptional = optionalLinks(node.object ?? node.callee) || node.optional
  if (isOptional) node.type = `Optional${node.type}`
  return isOptional
}

function dynamicImport(node: Estree): void {
  const callee = { type: 'Import', start: node.start, end: node.start + 'import'.length }
  Object.assign(node, { type: 'CallExpression', callee, arguments: [node.source, node.options].filter(Boolean) })
}

/** `export * as name from` */
function namespaceExport(node: Estree, source: string): void {
  const { exported } = node
  if (!exported) return
  const start = source.indexOf('*', node.start)
  const specifiers = [{ type: 'ExportNamespaceSpecifier', start, end: exported.end, exported }]
  Object.assign(node, { type: 'ExportNamedDeclaration', specifiers })
}

/** Decorators that stand before `export` count as part of the statement, and of its class. */
function exportedClass(node: Estree): void {
  const start = node.declaration?.decorators?.[0]?.start
  if (start < node.start) node.start = node.declaration.start = start
}

/** Oxc leaves entities as they are written. They are rare enough to ask Babel, which has the table. */
function jsxText(node: Estree): void {
  const text = (node.raw as string).replaceAll('\r\n', '\n')
  const decode = (): t.JSXElement => parseExpression(`<a>${text}</a>`, { plugins: ['jsx'] }) as t.JSXElement
  node.value = text.includes('&') ? (decode().children[0] as t.JSXText).value : text
}

function jsxString({ value: node }: Estree): void {
  if (node?.type !== 'Literal') return
  const { raw } = node
  node.extra = { raw }
  if (!raw.includes('&')) return
  const { openingElement } = parseExpression(`<a b=${raw} />`, { plugins: ['jsx'] }) as t.JSXElement
  node.value = ((openingElement.attributes[0] as t.JSXAttribute).value as t.StringLiteral).value
}

/** `namespace A.B {}` is one namespace inside another. */
function dottedNamespace(node: Estree): void {
  while (node.id.type === 'TSQualifiedName') {
    const { left, right } = node.id
    node.body = { type: node.type, start: right.start, end: node.end, id: right, body: node.body }
    node.id = left
  }
}

function chain(node: Estree): void {
  optionalLinks(node.expression)
  Object.assign(node, node.expression)
}

function classProperty(node: Estree): void {
  node.type = isPrivate(node) ? 'ClassPrivateProperty' : 'ClassProperty'
}

function accessor(node: Estree): void {
  node.type = 'ClassAccessorProperty'
}

const classMethod = (node: Estree): void => method(node, isPrivate(node) ? 'ClassPrivateMethod' : 'ClassMethod')

function privateName(node: Estree): void {
  Object.assign(node, { type: 'PrivateName', id: { ...node, type: 'Identifier', start: node.start + 1 } })
}

function enumMembers(node: Estree): void {
  Object.assign(node, { members: node.body.members, body: undefined })
}

export const RESHAPERS = new Map<string, (node: Estree, source: string) => void>([
  ['Literal', literal],
  ['Property', property],
  ['Program', directives],
  ['BlockStatement', directives],
  ['ChainExpression', chain],
  ['JSXText', jsxText],
  ['JSXAttribute', jsxString],
  ['ImportExpression', dynamicImport],
  ['ExportAllDeclaration', namespaceExport],
  ['ExportNamedDeclaration', exportedClass],
  ['ExportDefaultDeclaration', exportedClass],
  ['MethodDefinition', classMethod],
  ['TSAbstractMethodDefinition', classMethod],
  ['PropertyDefinition', classProperty],
  ['TSAbstractPropertyDefinition', classProperty],
  ['AccessorProperty', accessor],
  ['TSAbstractAccessorProperty', accessor],
  ['PrivateIdentifier', privateName],
  ['TSEnumDeclaration', enumMembers],
  ['TSModuleDeclaration', dottedNamespace],
])

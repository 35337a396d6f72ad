// The children of a node that hold code. Types hold none.
import { VISITOR_KEYS } from '@babel/types'
import type * as t from '@babel/types'

const TYPE_KEYS = [
  'typeAnnotation',
  'typeArguments',
  'typeParameters',
  'superTypeArguments',
  'superTypeParameters',
  'returnType',
  'implements',
  'predicate',
  'variance',
]

const TYPE_DECLARATIONS = [
  'TSInterfaceDeclaration',
  'TSTypeAliasDeclaration',
  'TSDeclareFunction',
  'TSDeclareMethod',
  'TSIndexSignature',
  'InterfaceDeclaration',
  'TypeAlias',
  'OpaqueType',
]

const CODE_KEYS = new Map(
  Object.entries(VISITOR_KEYS).map(([type, keys]) => [
    type,
    TYPE_DECLARATIONS.includes(type) ? [] : keys.filter((key) => !TYPE_KEYS.includes(key)),
  ]),
)

export const codeKeys = (node: t.Node): readonly string[] => CODE_KEYS.get(node.type) ?? []

type Field = t.Node | (t.Node | null)[] | null | undefined
type Visit = (child: t.Node, parent: t.Node) => void

export const fieldOf = (node: t.Node, key: string): Field => (node as unknown as Record<string, Field>)[key]

function visitAll(items: readonly (t.Node | null)[], parent: t.Node, visit: Visit): void {
  for (let index = 0; index < items.length; index++) {
    const item = items[index]
    if (item) visit(item, parent)
  }
}

/** Every file is walked at least once. The commonest nodes are written out, which is three times as fast as the table. */
export function forEachChild(node: t.Node, visit: Visit): void {
  switch (node.type) {
    case 'Identifier':
    case 'StringLiteral':
    case 'ThisExpression':
    case 'NumericLiteral':
    case 'BooleanLiteral':
    case 'JSXIdentifier':
    case 'JSXText':
      return
    case 'MemberExpression':
      visit(node.object, node)
      return visit(node.property, node)
    case 'ObjectProperty':
      visit(node.key, node)
      return visit(node.value, node)
    case 'CallExpression':
      visit(node.callee, node)
      return visitAll(node.arguments, node, visit)
    case 'BlockStatement':
      return visitAll(node.body, node, visit)
    case 'ExpressionStatement':
    case 'JSXExpressionContainer':
      return visit(node.expression, node)
    case 'ObjectExpression':
      return visitAll(node.properties, node, visit)
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'AssignmentExpression':
      visit(node.left, node)
      return visit(node.right, node)
    case 'VariableDeclaration':
      return visitAll(node.declarations, node, visit)
    case 'VariableDeclarator':
      visit(node.id, node)
      return node.init ? visit(node.init, node) : undefined
    case 'ReturnStatement':
    case 'UnaryExpression':
      return node.argument ? visit(node.argument, node) : undefined
    case 'IfStatement':
    case 'ConditionalExpression':
      visit(node.test, node)
      visit(node.consequent, node)
      return node.alternate ? visit(node.alternate, node) : undefined
    case 'ObjectMethod':
      visit(node.key, node)
      visitAll(node.params, node, visit)
      return visit(node.body, node)
    case 'ArrayExpression':
      return visitAll(node.elements, node, visit)
  }
  for (const key of codeKeys(node)) {
    const field = fieldOf(node, key)
    if (Array.isArray(field)) visitAll(field, node, visit)
    else if (field) visit(field, node)
  }
}

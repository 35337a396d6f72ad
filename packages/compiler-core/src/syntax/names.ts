// What one occurrence of a name does.
import { isReferenced } from '@babel/types'
import type * as t from '@babel/types'
import { isWrapper, oneOf } from './nodes.js'

export { isValidIdentifier } from '@babel/types'

export type Name = t.Identifier | t.JSXIdentifier

export const isName = (node: t.Node): node is Name => node.type === 'Identifier' || node.type === 'JSXIdentifier'

const declaresName = oneOf(
  'TSEnumDeclaration',
  'TSModuleDeclaration',
  'TSImportEqualsDeclaration',
  'TSParameterProperty',
)

/** Whether it reads a variable. A tag counts, though a lower-case one may turn out to name an element. */
export function isRead(node: Name, parent: t.Node | undefined, grandparent?: t.Node): boolean {
  if (!parent) return true
  if (node.type === 'Identifier') return !declaresName(parent) && isReferenced(node, parent, grandparent)
  return parent.type === 'JSXOpeningElement' || (parent.type === 'JSXMemberExpression' && parent.object === node)
}

/** Whether it is assigned to, alone or as part of a pattern. */
export function isWritten(node: t.Node, parentOf: (node: t.Node) => t.Node | undefined): boolean {
  const parent = parentOf(node)
  switch (parent?.type) {
    case 'UpdateExpression':
      return true
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node
    case 'AssignmentPattern':
      return parent.left === node && isWritten(parent, parentOf)
    case 'ObjectProperty':
      return parent.value === node && isWritten(parent, parentOf)
    case 'ObjectPattern':
    case 'ArrayPattern':
    case 'RestElement':
      return isWritten(parent, parentOf)
    default:
      return !!parent && isWrapper(parent) && isWritten(parent, parentOf)
  }
}

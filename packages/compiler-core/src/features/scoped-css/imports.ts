import type * as t from '@babel/types'
import { isCall } from '../../syntax/nodes.js'
import { walk } from '../../syntax/walk.js'
import { asksForScope } from './requests.js'

function requestOf(node: t.Node): t.Node | undefined {
  if (node.type === 'ImportDeclaration' || node.type === 'ImportExpression') return node.source
  if (!isCall(node)) return undefined
  const { callee } = node
  const isImport = callee.type === 'Import' || (callee.type === 'Identifier' && callee.name === 'require')
  return isImport ? node.arguments[0] : undefined
}

/** The paths of the sheets that the file imports with `?scoped`. */
export function findScopedImports(program: t.Program): t.StringLiteral[] {
  const found: t.StringLiteral[] = []
  walk(program, (node) => {
    const request = requestOf(node)
    if (request?.type === 'StringLiteral' && asksForScope(request.value)) found.push(request)
  })
  return found
}

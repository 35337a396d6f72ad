// How a file loads other modules, and where it has finished doing so.
import type * as t from '@babel/types'
import { isFunction, isJsx, keyName } from './nodes.js'
import { contains, findSuspension } from './walk.js'

const ESM_STATEMENTS = [
  'ImportDeclaration',
  'ExportNamedDeclaration',
  'ExportDefaultDeclaration',
  'ExportAllDeclaration',
]
const COMMONJS_GLOBALS = ['module', 'exports', 'require']

const isNamed = (node: t.Node, name: string): boolean => node.type === 'Identifier' && node.name === name

const isTypeOnly = (node: t.Node): boolean =>
  ('importKind' in node && node.importKind === 'type') || ('exportKind' in node && node.exportKind === 'type')

const isImportMeta = (node: t.Node): boolean => node.type === 'MetaProperty' && node.meta.name === 'import'

/** AMD's takes a list. */
const isRequire = (node: t.Node): boolean =>
  node.type === 'CallExpression' && isNamed(node.callee, 'require') && node.arguments[0]?.type !== 'ArrayExpression'

/** `module.hot` is none: webpack gives that to any module. */
function isCommonJsSyntax(node: t.Node): boolean {
  if (node.type === 'CallExpression') return isRequire(node) || node.arguments.some((one) => isNamed(one, 'exports'))
  if (node.type !== 'MemberExpression') return false
  return isNamed(node.object, 'exports') || (isNamed(node.object, 'module') && keyName(node) === 'exports')
}

/** Any file is parsed as a module by default. An `import` would make a bundler take it for one too. */
export function isCommonJs(node: t.Program, filename: string, usesGlobal: (name: string) => boolean): boolean {
  if (node.sourceType !== 'module') return true
  if (/\.m[jt]sx?$/.test(filename) || node.body.some((one) => ESM_STATEMENTS.includes(one.type) && !isTypeOnly(one)))
    return false
  if (/\.c[jt]sx?$/.test(filename) || node.body.some(({ type }) => type === 'TSExportAssignment')) return true
  if (!COMMONJS_GLOBALS.some(usesGlobal)) return false
  return contains(node, isCommonJsSyntax) && !contains(node, isImportMeta) && !findSuspension(node)
}

export const afterImports = (body: readonly t.Statement[]): number =>
  body.findLastIndex((one) => 'source' in one && !!one.source) + 1

/** After the last `require` that comes before any code which could run JSX. */
export function afterRequires(body: readonly t.Statement[]): number {
  const hoisted = new Set(body.map((one) => one.type === 'FunctionDeclaration' && one.id?.name))
  const mayRunJsx = (node: t.Node): boolean =>
    isJsx(node) || isFunction(node) || (node.type === 'Identifier' && hoisted.has(node.name))
  let end = 0
  for (const [index, statement] of body.entries()) {
    if (statement.type === 'FunctionDeclaration') continue
    if (contains(statement, mayRunJsx)) break
    if (statement.type === 'TSImportEqualsDeclaration' || contains(statement, isRequire)) end = index + 1
  }
  return end
}

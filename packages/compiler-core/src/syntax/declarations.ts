// Which variables a node declares for the code inside it.
import type * as t from '@babel/types'
import { isFunction, oneOf } from './nodes.js'
import { forEachChild } from './children.js'

export type BindingKind = 'import' | 'parameter' | 'const' | 'let' | 'var' | 'function' | 'class' | 'catch' | 'enum'

export interface Declared {
  readonly identifier: t.Identifier
  readonly kind: BindingKind
  /** The import specifier, declarator, function, class or `catch`. For a parameter, its function. */
  readonly declaration: t.Node
  /** For an import. */
  readonly module?: string
}

/** The variables that a pattern declares or assigns. */
export function identifiersIn(pattern: t.Node | null | undefined): t.Identifier[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern]
    case 'ObjectPattern':
      return pattern.properties.flatMap(identifiersIn)
    case 'ArrayPattern':
      return pattern.elements.flatMap(identifiersIn)
    case 'ObjectProperty':
      return identifiersIn(pattern.value)
    case 'AssignmentPattern':
      return identifiersIn(pattern.left)
    case 'RestElement':
      return identifiersIn(pattern.argument)
    case 'TSParameterProperty':
      return identifiersIn(pattern.parameter)
    default:
      return []
  }
}

const declaring = (pattern: t.Node | null | undefined, kind: BindingKind, declaration: t.Node): Declared[] =>
  identifiersIn(pattern).map((identifier) => ({ identifier, kind, declaration }))

const isTypeImport = (node: t.Node): boolean =>
  'importKind' in node && (node.importKind === 'type' || node.importKind === 'typeof')

/** What a statement declares by itself. Types, and what TypeScript is only told of by `declare`, are no variables. */
export function declaredBy(node: t.Node | null | undefined): Declared[] {
  if (!node || ('declare' in node && node.declare) || isTypeImport(node)) return []
  switch (node.type) {
    case 'VariableDeclaration': {
      const kind = node.kind === 'let' || node.kind === 'var' ? node.kind : 'const'
      return node.declarations.flatMap((declarator) => declaring(declarator.id, kind, declarator))
    }
    case 'ImportDeclaration':
      return node.specifiers
        .filter((one) => !isTypeImport(one))
        .map((one) => ({ identifier: one.local, kind: 'import', declaration: one, module: node.source.value }))
    case 'TSImportEqualsDeclaration':
      return declaring(node.id, 'import', node)
    case 'FunctionDeclaration':
      return declaring(node.id, 'function', node)
    case 'ClassDeclaration':
      return declaring(node.id, 'class', node)
    case 'TSEnumDeclaration':
    case 'TSModuleDeclaration':
      return declaring(node.id, 'enum', node)
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return declaredBy(node.declaration)
    case 'LabeledStatement':
      return declaredBy(node.body)
    default:
      return []
  }
}

/** The globals that a program tells TypeScript of, as in `declare const name`. */
export const ambientNames = ({ body }: t.Program): string[] =>
  body.flatMap((node) =>
    'declare' in node && node.declare ? declaredBy({ ...node, declare: false }).map((one) => one.identifier.name) : [],
  )

const holdsStatements = oneOf(
  'BlockStatement',
  'IfStatement',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'WhileStatement',
  'DoWhileStatement',
  'SwitchStatement',
  'SwitchCase',
  'TryStatement',
  'CatchClause',
  'LabeledStatement',
  'WithStatement',
  'ExportNamedDeclaration',
)

/** Each `var` in a body, in whichever of its blocks. */
function hoistedIn(body: t.Node): Declared[] {
  const found: Declared[] = []
  function visit(node: t.Node): void {
    if (node.type === 'VariableDeclaration' && node.kind === 'var') found.push(...declaredBy(node))
    else if (holdsStatements(node)) forEachChild(node, visit)
  }
  forEachChild(body, visit)
  return found
}

const lexicalIn = (statements: readonly (t.Node | null | undefined)[]): Declared[] =>
  statements.flatMap(declaredBy).filter(({ kind }) => kind !== 'var')

const isBlockScope = oneOf(
  'Program',
  'BlockStatement',
  'StaticBlock',
  'TSModuleBlock',
  'SwitchStatement',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'CatchClause',
  'ClassExpression',
)

export const isScope = (node: t.Node): boolean => isBlockScope(node) || isFunction(node)

/**
 * The variables of a scope. Of two with one name, the first counts. A function's scope has its parameters, and its
 * body is a scope inside that, which the parameters' default values cannot see.
 */
export function declaredIn(node: t.Node, parent: t.Node | undefined): Declared[] {
  if (isFunction(node)) {
    const parameters = (node.params as t.Node[]).flatMap((one) => declaring(one, 'parameter', node))
    return node.type === 'FunctionExpression' ? [...parameters, ...declaring(node.id, 'function', node)] : parameters
  }
  switch (node.type) {
    case 'BlockStatement':
      return parent && isFunction(parent) ? [...lexicalIn(node.body), ...hoistedIn(node)] : lexicalIn(node.body)
    case 'Program':
    case 'StaticBlock':
    case 'TSModuleBlock':
      return [...lexicalIn(node.body), ...hoistedIn(node)]
    case 'SwitchStatement':
      return lexicalIn(node.cases.flatMap(({ consequent }) => consequent))
    case 'ForStatement':
      return lexicalIn([node.init])
    case 'ForInStatement':
    case 'ForOfStatement':
      return lexicalIn([node.left])
    case 'CatchClause':
      return declaring(node.param, 'catch', node)
    case 'ClassExpression':
      return declaring(node.id, 'class', node)
    default:
      return []
  }
}

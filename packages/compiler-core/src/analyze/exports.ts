// What a module exports, for hot reload and for a server's list of modules.
import type * as t from '@babel/types'
import type { Settings } from '../options.js'
import { declaredBy } from '../syntax/declarations.js'
import { isFunction, isJsx, oneOf, unwrap } from '../syntax/nodes.js'
import { definitionOf, resolve } from '../syntax/origin.js'
import type { Binding } from '../syntax/scope.js'
import type { Tree } from '../syntax/tree.js'
import { contains } from '../syntax/walk.js'
import { DEFINERS, hasOption, isComponentClass } from './component.js'
import type { Functionals } from './functional.js'
import { VAPOR_DEFINER } from './vapor.js'
import { offeredName } from './vue-api.js'

/** A variable, or a default export that has none. */
export type Local = string | t.ExportDefaultDeclaration

export interface Export {
  readonly exported: string
  /** Absent if it comes from another module, or is a global. */
  readonly local?: Local
  /** What it always holds, if the source says. */
  readonly definition?: t.Node
}

interface ExportContext {
  readonly tree: Tree
  readonly functionals: Functionals
  readonly settings: Settings
}

const COMPONENT_OPTIONS = ['render', 'setup', 'extends', 'mixins']
const isTypeDeclaration = oneOf('TSInterfaceDeclaration', 'TSDeclareFunction')

function isDefiner(callee: t.Node, context: ExportContext): boolean {
  const { tree, settings } = context
  const definers = settings.defineComponentName
  // As in `genericComponent<Slots>()(options)`.
  if (callee.type === 'CallExpression') return isDefiner(unwrap(callee.callee), context)
  const offered = offeredName(callee, tree) ?? ''
  return (
    [...DEFINERS, VAPOR_DEFINER, ...definers].includes(offered) ||
    (callee.type === 'Identifier' && definers.includes(callee.name))
  )
}

/** As far as the source shows. The runtime looks at the value too. */
export function mayBeComponent(definition: t.Node, context: ExportContext): boolean {
  const value = resolve(definition, context.tree)
  switch (value.type) {
    case 'ObjectExpression':
      return hasOption(value, COMPONENT_OPTIONS) || value.properties.some(({ type }) => type === 'SpreadElement')
    case 'CallExpression':
      return isDefiner(unwrap(value.callee), context)
    case 'ClassDeclaration':
    case 'ClassExpression':
      return isComponentClass(value, context.tree)
    default:
      return context.functionals.has(value)
  }
}

/** A function that may be a component. One that uses `this` may be a constructor. */
export const isView = (node: t.Node): node is t.Function =>
  isFunction(node) &&
  !node.async &&
  !node.generator &&
  contains(node, isJsx) &&
  !contains(node, ({ type }) => type === 'ThisExpression')

const describeVariable = (binding: Binding, { tree }: ExportContext): Omit<Export, 'exported'> => ({
  local: binding.identifier.name,
  definition: definitionOf(binding, tree),
})

function defaultExport(node: t.ExportDefaultDeclaration, context: ExportContext): Export[] {
  const { tree } = context
  const value = unwrap(node.declaration)
  if (isTypeDeclaration(value)) return []
  const id = declaredBy(node).at(0)?.identifier ?? value
  if (id.type !== 'Identifier') return [{ exported: 'default', local: node, definition: value }]
  // With no variable, it is a type or a global.
  const binding = tree.scopeIn(tree.program).own(id.name)
  return [{ exported: 'default', ...(binding && describeVariable(binding, context)) }]
}

const nameOf = (node: t.Identifier | t.StringLiteral): string => (node.type === 'Identifier' ? node.name : node.value)

function namedExports(node: t.ExportNamedDeclaration, context: ExportContext): Export[] {
  const scope = context.tree.scopeIn(context.tree.program)
  function variable(exported: string, local: string): Export[] {
    const binding = scope.own(local)
    return binding ? [{ exported, ...describeVariable(binding, context) }] : []
  }

  const listed = node.specifiers.flatMap((one): Export[] => {
    const exported = nameOf(one.exported)
    if (one.type === 'ExportSpecifier' && one.exportKind === 'type') return []
    return one.type === 'ExportSpecifier' && !node.source ? variable(exported, one.local.name) : [{ exported }]
  })
  return [...declaredBy(node).flatMap(({ identifier: { name } }) => variable(name, name)), ...listed]
}

export function findExports(context: ExportContext): Export[] {
  return context.tree.program.body.flatMap((node): Export[] => {
    if ('exportKind' in node && node.exportKind === 'type') return []
    if (node.type === 'ExportDefaultDeclaration') return defaultExport(node, context)
    if (node.type === 'ExportNamedDeclaration') return namedExports(node, context)
    return node.type === 'ExportAllDeclaration' ? [{ exported: '*' }] : []
  })
}

// The components that a module exports, for hot reload.
import type * as t from '@babel/types'
import { declaredBy } from '../syntax/declarations.js'
import { unwrap } from '../syntax/nodes.js'
import type { Tree } from '../syntax/tree.js'
import { DEFINERS, hasOption, isComponentClass } from './component.js'
import type { Functionals } from './functional.js'
import { offeredName } from './vue-api.js'

export interface ExportedComponent {
  readonly exported: string
  /** Its variable. A default export may have none. */
  readonly local: string | t.ExportDefaultDeclaration
  readonly declaration: t.Node
}

export interface Exports {
  readonly components: readonly ExportedComponent[]
  readonly hasOthers: boolean
}

function isComponent(node: t.Node | null | undefined, tree: Tree, functionals: Functionals): boolean {
  const value = node && unwrap(node)
  switch (value?.type) {
    case 'ObjectExpression':
      return hasOption(value, ['render', 'setup'])
    case 'CallExpression':
      return DEFINERS.includes(offeredName(value.callee, tree) ?? '')
    case 'ClassDeclaration':
    case 'ClassExpression':
      return isComponentClass(value, tree)
    case 'VariableDeclarator':
      return isComponent(value.init, tree, functionals)
    default:
      return !!value && functionals.has(value)
  }
}

/** The local name of each thing that a statement exports, by its exported name. */
function namesOf(node: t.ExportNamedDeclaration): { exported: string; local: string }[] {
  const declared = declaredBy(node).map(({ identifier: { name } }) => ({ exported: name, local: name }))
  const listed = node.specifiers.flatMap((one) => {
    if (one.type !== 'ExportSpecifier' || one.exportKind === 'type') return []
    return {
      exported: one.exported.type === 'Identifier' ? one.exported.name : one.exported.value,
      local: one.local.name,
    }
  })
  return [...declared, ...listed]
}

export function findExports(tree: Tree, functionals: Functionals): Exports {
  const scope = tree.scopeIn(tree.program)
  const components: ExportedComponent[] = []
  let hasOthers = false

  function add(exported: string, local: ExportedComponent['local']): void {
    const declaration = typeof local === 'string' ? scope.own(local)?.declaration : unwrap(local.declaration)
    if (declaration && isComponent(declaration, tree, functionals)) components.push({ exported, local, declaration })
    else hasOthers = true
  }

  for (const node of tree.program.body) {
    if (node.type === 'ExportDefaultDeclaration') {
      const value = unwrap(node.declaration)
      const id = value.type === 'ClassDeclaration' ? value.id : value
      add('default', id?.type === 'Identifier' ? id.name : node)
    } else if (node.type === 'ExportAllDeclaration' || (node.type === 'ExportNamedDeclaration' && node.source)) {
      hasOthers = true
    } else if (node.type === 'ExportNamedDeclaration' && node.exportKind !== 'type') {
      for (const { exported, local } of namesOf(node)) add(exported, local)
    }
  }
  return { components, hasOthers }
}

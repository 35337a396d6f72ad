import type * as t from '@babel/types'
import { calleeName, keyName, unwrap } from '../ast.js'
import type { Unit } from '../unit.js'
import { FACTORIES, isComponentClass } from './component.js'
import type { Functional } from './functional.js'

export interface Exports {
  /** Each exported component's local name, by its exported name. */
  components: Map<string, string>
  /** A default export that has yet to be given the local name listed for it. */
  anonymous?: t.ExportDefaultDeclaration
  /** If something else is exported too, all the code that could have gone into it. */
  otherCode: string
}

function isComponent(node: t.Node | null | undefined, functional: Functional): boolean {
  const value = node && unwrap(node)
  switch (value?.type) {
    case 'ObjectExpression':
      return value.properties.some((member) => /^(render|setup)$/.test(keyName(member) ?? ''))
    case 'CallExpression':
      return FACTORIES.test(calleeName(value) ?? '') && !/^create/.test(calleeName(value) ?? '')
    case 'ClassDeclaration':
    case 'ClassExpression':
      return isComponentClass(value)
    case 'VariableDeclarator':
      return isComponent(value.init, functional)
    default:
      return functional.has(value as t.ArrowFunctionExpression)
  }
}

export function findExports(unit: Unit, functional: Functional): Exports {
  const { scope, node: program } = unit.program
  const found: Exports = { components: new Map(), otherCode: '' }
  const declarations: t.Node[] = []
  let hasOthers = false

  function add(exported: string, local: string, declaration = scope.getBinding(local)?.path.node): void {
    if (declaration && isComponent(declaration, functional)) {
      found.components.set(exported, local)
      declarations.push(declaration)
    } else hasOthers = true
  }

  for (const node of program.body) {
    if (node.type === 'ExportDefaultDeclaration') {
      const value = unwrap(node.declaration)
      const name =
        value.type === 'Identifier' ? value.name : value.type === 'ClassDeclaration' ? value.id?.name : undefined
      add('default', name ?? unit.localName('default'), name ? undefined : value)
      if (!name && found.components.has('default')) found.anonymous = node
    } else if (node.type === 'ExportAllDeclaration' || (node.type === 'ExportNamedDeclaration' && node.source)) {
      hasOthers = true
    } else if (node.type === 'ExportNamedDeclaration' && node.exportKind !== 'type') {
      if (node.declaration?.type === 'TSEnumDeclaration') hasOthers = true
      for (const name of Object.keys(node.declaration ? unit.types.getOuterBindingIdentifiers(node.declaration) : {}))
        add(name, name)
      for (const one of node.specifiers) {
        if (one.type === 'ExportSpecifier')
          add(one.exported.type === 'Identifier' ? one.exported.name : one.exported.value, one.local.name)
      }
    }
  }
  if (hasOthers) {
    const ranges = [...new Set(declarations)].sort((a, b) => (b.start ?? 0) - (a.start ?? 0))
    found.otherCode = ranges.reduce(
      (code, { start, end }) => code.slice(0, start ?? 0) + code.slice(end ?? 0),
      unit.file.code,
    )
  }
  return found
}

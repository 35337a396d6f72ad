import type { NodePath } from '@babel/core'
import type * as t from '@babel/types'
import { calleeName, isCall, isMember, keyName, parametersOf } from '../ast.js'
import type { Unit } from '../unit.js'
import { outermost, roleOf } from './component.js'
import { ITERATORS } from './h-binding.js'

type Arrow = t.ArrowFunctionExpression

/** The arrows that become Vue 2 functional components. */
export type Functional = ReadonlyMap<Arrow, { name: string | undefined; path: NodePath<Arrow> }>

const CONTEXT_KEYS = /^(props|children|slots|scopedSlots|data|parent|listeners|injections)$/

function isCalled(reference: NodePath): boolean {
  const { parent, key, listKey } = outermost(reference)
  if (isMember(parent)) return key === 'object' && /^(call|apply|bind)$/.test(keyName(parent) ?? '')
  return isCall(parent) && (key === 'callee' || (listKey === 'arguments' && ITERATORS.test(calleeName(parent) ?? '')))
}

/** Under `vue2Syntax`, whether the parameters are Vue 3's `(props, context)` and not Vue 2's `(context)`. */
function takesVue3Parameters([first, second]: t.Node[]): boolean {
  if (second || (first?.type === 'Identifier' && first.name === 'props')) return true
  return first?.type === 'ObjectPattern' && first.properties.some((one) => !CONTEXT_KEYS.test(keyName(one) ?? 'props'))
}

function describeComponent(unit: Unit, path: NodePath<Arrow>): { name: string | undefined } | undefined {
  const { parent, parentPath } = outermost(path)
  const parameters = parametersOf(path.node)
  if (path.node.async || parameters.some((one) => one.type === 'Identifier' && one.name === 'h')) return undefined
  if (unit.settings.vue === 3 && takesVue3Parameters(parameters)) return undefined
  if (parent.type === 'ExportDefaultDeclaration') return { name: undefined }
  if (parent.type !== 'VariableDeclarator' || parent.id.type !== 'Identifier' || !/^[A-Z]/.test(parent.id.name))
    return undefined
  const { name } = parent.id
  const references = parentPath?.scope.getBinding(name)?.referencePaths ?? []
  if (!references.some(isCalled)) return { name }
  const tag = references.find((one) => one.parent.type === 'JSXOpeningElement')
  if (tag && unit.settings.vue === 2) unit.warn(tag.node, 'called-component', name)
  return undefined
}

/** Finds the capitalised and default-exported arrows that hold JSX outside any method of their own. */
export function findFunctional(unit: Unit, sites: readonly NodePath[]): Functional {
  const found = new Map<Arrow, { name: string | undefined; path: NodePath<Arrow> }>()
  const { functional, vue, vue2Syntax } = unit.settings
  if (!functional || (vue === 3 && !vue2Syntax)) return found
  const seen = new Set<t.Node>()
  for (const site of sites) {
    for (let fn = site.getFunctionParent(); fn && !seen.has(fn.node); fn = fn.getFunctionParent()) {
      seen.add(fn.node)
      const role = roleOf(fn)
      // An arrow around a component's options is a factory.
      if (fn.isMethod() || role.isSure || role.kind === 'render') break
      if (!fn.isArrowFunctionExpression()) continue
      const component = describeComponent(unit, fn)
      if (component) found.set(fn.node, { ...component, path: fn })
    }
  }
  return found
}

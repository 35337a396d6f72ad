// How far the source shows that an object or a class is a component.
import type * as t from '@babel/types'
import { isCall, isFunction, keyName, unwrap } from '../syntax/nodes.js'
import { resolve } from '../syntax/origin.js'
import type { Tree } from '../syntax/tree.js'
import { useOf, usesOf, variableOf, type Use } from '../syntax/uses.js'
import { offeredName, originAt, vueNameOf } from './vue-api.js'

export type Evidence =
  /** It is given to Vue. */
  | 'proof'
  /** It has options that hardly anything but a component has. */
  | 'signs'
  /** It stands where a component often does, as a table column or a schema may too. */
  | 'hint'
  | 'none'

type Option = t.ObjectExpression['properties'][number]

export const LIFECYCLE_HOOKS = [
  'beforeCreate',
  'created',
  'beforeMount',
  'mounted',
  'beforeUpdate',
  'updated',
  'beforeDestroy',
  'destroyed',
  'beforeUnmount',
  'unmounted',
  'activated',
  'deactivated',
]

/** Options whose functions run with the component as `this`. */
export const SECTIONS = ['methods', 'computed', 'watch']

/** An object with none of these is neither a component nor a mixin. */
export const VUE_OPTIONS = [...LIFECYCLE_HOOKS, ...SECTIONS, 'render', 'setup', 'data', 'props', 'provide', 'template']

/** Functions that take options and give a component. */
export const DEFINERS = ['defineComponent', 'defineNuxtComponent', 'extend', 'component', 'mixin']
const TAKES_OPTIONS = [...DEFINERS, 'Vue', 'createApp', 'createSSRApp']

export function valueOf(option: t.Node, tree: Tree): t.Node {
  return option.type === 'ObjectProperty' ? resolve(option.value, tree) : option
}

/** Whether it is an option of Vue's, with the kind of value that Vue expects there. */
export function isSign(option: Option, tree: Tree): boolean {
  const name = keyName(option) ?? ''
  if (name === 'setup' || LIFECYCLE_HOOKS.includes(name)) return isFunction(valueOf(option, tree))
  if (name === 'mixins') return valueOf(option, tree).type === 'ArrayExpression'
  if (name === 'functional') return makesFunctional(option)
  if (name !== 'components' && !SECTIONS.includes(name)) return false
  const value = valueOf(option, tree)
  return value.type === 'ObjectExpression' || isCall(value)
}

const makesFunctional = (option: Option): boolean =>
  option.type === 'ObjectProperty' &&
  keyName(option) === 'functional' &&
  !(option.value.type === 'BooleanLiteral' && !option.value.value)

export const isFunctionalOptions = (options: t.ObjectExpression | undefined): boolean =>
  !!options?.properties.some(makesFunctional)

export const hasOption = (options: t.ObjectExpression | undefined, names: readonly string[]): boolean =>
  !!options?.properties.some((option) => names.includes(keyName(option) ?? ''))

function evidenceOfUse(use: Use, tree: Tree): Evidence {
  switch (use.kind) {
    case 'tag':
      return 'proof'
    case 'default-export':
      return 'hint'
    case 'argument': {
      const { callee, arguments: all } = use.call
      if (TAKES_OPTIONS.includes(vueNameOf(callee, tree) ?? '')) return 'proof'
      const name = offeredName(callee, tree) ?? ''
      // Other libraries' `extend` merges several objects.
      return TAKES_OPTIONS.includes(name) && (name !== 'extend' || all.length === 1) ? 'hint' : 'none'
    }
    case 'property': {
      const registry = useOf(tree.parentOf(use.property) as t.Node, tree)
      if (registry.kind !== 'property' || keyName(registry.property) !== 'components') return 'none'
      return evidenceOfUses(tree.parentOf(registry.property) as t.Node, tree, directUse) === 'proof' ? 'proof' : 'hint'
    }
    default:
      return 'none'
  }
}

const directUse = (node: t.Node, tree: Tree): Use[] => [useOf(node, tree)]

/** Where the object goes: at once, or through the variable that holds it. */
export function usesOfOptions(node: t.Node, tree: Tree): Use[] {
  const variable = variableOf(node, tree)
  return variable ? usesOf(variable, tree) : directUse(node, tree)
}

/** What the places where the object goes say of it. */
export function evidenceOfUses(options: t.Node, tree: Tree, findUses = usesOfOptions): Evidence {
  const all = findUses(options, tree).map((use) => evidenceOfUse(use, tree))
  return all.includes('proof') ? 'proof' : all.includes('hint') ? 'hint' : 'none'
}

export function evidenceOf(options: t.ObjectExpression, tree: Tree): Evidence {
  const hasSigns = options.properties.some((option) => isSign(option, tree))
  // Proof counts for more than signs only inside a function, and takes a search of the file.
  if (hasSigns && !tree.functionOf(options)) return 'signs'
  const ofUses = evidenceOfUses(options, tree)
  if (ofUses === 'proof') return ofUses
  if (hasSigns) return 'signs'
  const hasData = options.properties.some((one) => keyName(one) === 'data' && isFunction(valueOf(one, tree)))
  return hasData ? 'hint' : ofUses
}

export function isComponentOptions(object: t.ObjectExpression, tree: Tree): boolean {
  const evidence = evidenceOf(object, tree)
  if (evidence !== 'hint') return evidence !== 'none'
  return hasOption(object, ['render', 'template', 'props', 'name', 'inheritAttrs', 'data'])
}

const CLASS_BASES = ['Vue', 'mixins', 'Mixins']

function calleeOrSelf(expression: t.Node): t.Node {
  const node = unwrap(expression)
  return isCall(node) ? node.callee : node
}

function isComponentDecorator({ expression }: t.Decorator, tree: Tree): boolean {
  const decorator = calleeOrSelf(expression)
  return offeredName(decorator, tree) === 'Component' || originAt(decorator, tree)?.module === 'vue-class-component'
}

export function isComponentClass({ superClass, decorators }: t.Class, tree: Tree): boolean {
  if (!superClass) return false
  if (CLASS_BASES.includes(offeredName(calleeOrSelf(superClass), tree) ?? '')) return true
  return !!decorators?.some((decorator) => isComponentDecorator(decorator, tree))
}

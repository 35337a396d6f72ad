// The options of components and directives that Vue 3 reads otherwise, or not at all.
import type * as t from '@babel/types'
import { REMOVED_OPTIONS, RENAMED_DIRECTIVE_HOOKS, RENAMED_HOOKS } from '@hewn/language'
import { endsOf } from '../../syntax/flow.js'
import { isArrow, isFunction, keyName, methodName, parametersOf } from '../../syntax/nodes.js'
import type { Tree } from '../../syntax/tree.js'
import { useOf, usesOf, variableOf, type Use } from '../../syntax/uses.js'
import { contains } from '../../syntax/walk.js'
import {
  hasOption,
  isComponentClass,
  isComponentOptions,
  isFunctionalOptions,
  SECTIONS,
  usesOfOptions,
  valueOf,
} from '../../analyze/component.js'
import { findOption, holdsFunction, membersOf, propertyAround } from '../../analyze/holder.js'
import { originAt } from '../../analyze/vue-api.js'
import { asList, isFiredByDom } from './emits.js'
import type { Gap } from './idiom.js'

const DIRECTIVE_HOOKS = Object.keys(RENAMED_DIRECTIVE_HOOKS)
const VUE2_DECORATORS = ['vue-property-decorator', 'nuxt-property-decorator']
const VUE3_DIRECTIVE_HOOKS = ['created', 'beforeMount', 'mounted', 'updated', 'unmounted']

/** Under these keys of a component, of a data object and of a store, the user chooses the names. */
const TABLES = [
  ...SECTIONS,
  'props',
  'provide',
  'filters',
  'on',
  'nativeOn',
  'scopedSlots',
  'getters',
  'mutations',
  'actions',
]

/** These options give such an object. */
const TABLE_MAKERS = ['data', 'setup', 'provide']

/** Whether its keys are the user's own names, even one such as `destroyed`. `seen` ends a cycle of spreads. */
function isTable(object: t.Node, tree: Tree, seen = new Set<t.Node>()): boolean {
  if (seen.has(object)) return false
  seen.add(object)
  return endsOf(object, tree).some((end) => {
    const use = useOf(end, tree)
    if (use.kind === 'property') return TABLES.includes(keyName(use.property) ?? '')
    if (use.kind === 'attribute') return TABLES.includes(use.name)
    if (use.kind === 'result') return TABLE_MAKERS.includes(keyName(propertyAround(use.fn, tree) ?? use.fn) ?? '')
    const isSpread = use.kind === 'part' && use.whole.type === 'SpreadElement'
    return isSpread && isTable(tree.parentOf(use.whole) as t.Node, tree, seen)
  })
}

/** Whether the file shows it to be the options of a component or of a mixin. */
export const isOptions = (object: t.ObjectExpression, tree: Tree): boolean =>
  isComponentOptions(object, tree) && !isTable(object, tree)

/** As a member of the option, or by the method, that registers such things. */
export function isRegistered(use: Use, kind: 'component' | 'directive', tree: Tree): boolean {
  if (use.kind === 'argument') return use.index === 1 && methodName(use.call) === kind
  const registries = use.kind === 'property' ? usesOfOptions(tree.parentOf(use.property) as t.Node, tree) : []
  return registries.some((one) => one.kind === 'property' && keyName(one.property) === `${kind}s`)
}

function isVue2Directive(object: t.ObjectExpression, tree: Tree): boolean {
  const hooks = object.properties.filter((one) => DIRECTIVE_HOOKS.includes(keyName(one) ?? ''))
  if (hooks.length === 0 || !hooks.every((hook) => holdsFunction(hook, tree))) return false
  if (hasOption(object, ['inserted', 'componentUpdated'])) return true
  if (usesOfOptions(object, tree).some((use) => isRegistered(use, 'directive', tree))) return true
  // With no other sign, `bind` must take an element and a binding, or have `unbind` beside it.
  const bind = findOption(object, 'bind')
  const fn = bind && valueOf(bind, tree)
  const isTypical = !!fn && isFunction(fn) && (parametersOf(fn).length > 1 || hasOption(object, ['unbind']))
  return isTypical && object.properties.every((one) => hooks.includes(one) || keyName(one) === 'name')
}

export function isDirectiveHook(fn: t.Function, tree: Tree): boolean {
  return usesOfFunction(fn, tree).some((use) => {
    const isHook = use.kind === 'property' && DIRECTIVE_HOOKS.includes(keyName(use.property) ?? '')
    return isHook
      ? isVue2Directive(tree.parentOf(use.property) as t.ObjectExpression, tree)
      : isRegistered(use, 'directive', tree)
  })
}

export function usesOfFunction(fn: t.Function, tree: Tree): Use[] {
  if (fn.type === 'ObjectMethod') return [{ kind: 'property', property: fn as t.Node as t.ObjectProperty }]
  const variable = variableOf(fn, tree)
  return variable ? usesOf(variable, tree) : [useOf(fn, tree)]
}

function removedOptions(members: readonly t.Node[]): Gap[] {
  const names = members.map(keyName)
  return members.flatMap((member, index): Gap[] => {
    const name = names[index] ?? ''
    // A component that has a hook under both names serves both versions of Vue.
    const isRenamed = Object.hasOwn(RENAMED_HOOKS, name) && !names.includes(RENAMED_HOOKS[name])
    return isRenamed || Object.hasOwn(REMOVED_OPTIONS, name)
      ? [{ kind: 'option', node: (member as t.ObjectProperty).key, name }]
      : []
  })
}

function defaultsWithThis(options: t.ObjectExpression, tree: Tree): Gap[] {
  return membersOf(options, 'props', tree).flatMap((prop): Gap[] => {
    const definition = valueOf(prop, tree)
    const given =
      definition.type === 'ObjectExpression' && definition.properties.find((one) => keyName(one) === 'default')
    const fn = given && valueOf(given, tree)
    // The default of a prop that holds a function is that function.
    const isFunctionProp = contains(definition, (node) => node.type === 'Identifier' && node.name === 'Function')
    if (!fn || !isFunction(fn) || isArrow(fn) || isFunctionProp) return []
    return contains(fn, ({ type }) => type === 'ThisExpression') ? [{ kind: 'default-with-this', node: given }] : []
  })
}

export function gapsOfObject(object: t.ObjectExpression, tree: Tree): Gap[] {
  if (isVue2Directive(object, tree)) {
    const hooks = hasOption(object, VUE3_DIRECTIVE_HOOKS) ? [] : object.properties
    return hooks.flatMap((hook): Gap[] => {
      const name = keyName(hook) ?? ''
      return DIRECTIVE_HOOKS.includes(name)
        ? [{ kind: 'directive-hook', node: (hook as t.ObjectProperty).key, name }]
        : []
    })
  }
  if (isFunctionalOptions(object) && !hasOption(object, ['render']))
    return [{ kind: 'functional-in-parts', node: findOption(object, 'functional') as t.Node }]
  const gaps = [...removedOptions(object.properties), ...defaultsWithThis(object, tree)]
  return gaps.length > 0 && isOptions(object, tree) ? gaps : []
}

function gapsOfDecorators(member: t.Node, tree: Tree): Gap[] {
  const decorators = ('decorators' in member && member.decorators) || []
  return decorators.flatMap(({ expression: node }): Gap[] => {
    const decorator = node.type === 'CallExpression' ? originAt(node.callee, tree) : undefined
    const kind = VUE2_DECORATORS.includes(decorator?.module ?? '') ? decorator?.path.at(-1) : undefined
    const [given] = node.type === 'CallExpression' ? node.arguments : []
    const name = given?.type === 'StringLiteral' ? given.value : keyName(member)
    if (kind === 'Model') return [{ kind: 'model-decorator', node }]
    return kind === 'Emit' && name && isFiredByDom(name)
      ? [{ kind: 'undeclared-emit', node, name: asList([name]) }]
      : []
  })
}

export function gapsOfClass(node: t.Class, tree: Tree): Gap[] {
  if (!isComponentClass(node, tree)) return []
  const members = node.body.body
  const ofDecorators = members.flatMap((member) => gapsOfDecorators(member, tree))
  return [...removedOptions(members.filter((one) => one.type === 'ClassMethod')), ...ofDecorators]
}

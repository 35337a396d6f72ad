// The options of components and directives that Vue 3 reads otherwise, or not at all.
import type * as t from '@babel/types'
import { REMOVED_OPTIONS, RENAMED_DIRECTIVE_HOOKS, RENAMED_HOOKS } from '@hewn/vue-jsx/names'
import { alternativesOf } from '../../syntax/flow.js'
import {
  isArrow,
  isCall,
  isFunction,
  isJsx,
  isMember,
  keyName,
  methodName,
  parametersOf,
  unwrap,
} from '../../syntax/nodes.js'
import type { Tree } from '../../syntax/tree.js'
import { useOf, usesOf, variableOf, type Use } from '../../syntax/uses.js'
import { contains, resultsOf } from '../../syntax/walk.js'
import { evidenceOf, hasOption, isComponentClass, usesOfOptions, valueOf } from '../component.js'
import { holdsFunction, membersOf, propertyAround } from './holder.js'
import type { Gap } from './idiom.js'

const DEFINING_OPTIONS = ['render', 'template', 'props', 'name', 'inheritAttrs']
const DIRECTIVE_HOOKS = Object.keys(RENAMED_DIRECTIVE_HOOKS)
const VUE3_DIRECTIVE_HOOKS = ['created', 'beforeMount', 'mounted', 'updated', 'unmounted']

export function isComponentOptions(object: t.ObjectExpression, tree: Tree): boolean {
  const evidence = evidenceOf(object, tree)
  return evidence === 'hint' ? hasOption(object, [...DEFINING_OPTIONS, 'data']) : evidence !== 'none'
}

/** As a member of the option, or by the method, that registers such things. */
function isRegistered(use: Use, kind: 'component' | 'directive', tree: Tree): boolean {
  if (use.kind === 'argument') return use.index === 1 && methodName(use.call) === kind
  const registry = use.kind === 'property' ? propertyAround(tree.parentOf(use.property) as t.Node, tree) : undefined
  return !!registry && keyName(registry) === `${kind}s`
}

function isVue2Directive(object: t.ObjectExpression, tree: Tree): boolean {
  const hooks = object.properties.filter((one) => DIRECTIVE_HOOKS.includes(keyName(one) ?? ''))
  if (hooks.length === 0 || !hooks.every((hook) => holdsFunction(hook, tree))) return false
  if (hasOption(object, ['inserted', 'componentUpdated'])) return true
  if (usesOfOptions(object, tree).some((use) => isRegistered(use, 'directive', tree))) return true
  return hasOption(object, ['bind']) && object.properties.every((one) => hooks.includes(one) || keyName(one) === 'name')
}

export function isDirectiveHook(fn: t.Function, tree: Tree): boolean {
  const member = propertyAround(fn, tree) ?? fn
  const object = tree.parentOf(member) as t.Node
  if (object.type === 'ObjectExpression' && DIRECTIVE_HOOKS.includes(keyName(member) ?? ''))
    return isVue2Directive(object, tree)
  return usesOfFunction(fn, tree).some((use) => isRegistered(use, 'directive', tree))
}

function usesOfFunction(fn: t.Function, tree: Tree): Use[] {
  if (fn.type === 'ObjectMethod') return [{ kind: 'property', property: fn as t.Node as t.ObjectProperty }]
  const variable = variableOf(fn, tree)
  return variable ? usesOf(variable, tree) : [useOf(fn, tree)]
}

function isPromise(node: t.Node): boolean {
  if (node.type === 'ImportExpression' || node.type === 'Import') return true
  if (node.type === 'Identifier') return node.name === 'Promise'
  if (isMember(node)) return keyName(node) === 'then' || isPromise(unwrap(node.object))
  if (isCall(node) || node.type === 'NewExpression') return isPromise(unwrap(node.callee))
  // Vue 2's form with `loading` and `error`.
  return node.type === 'ObjectExpression' && hasOption(node, ['component'])
}

/** `(resolve) => require(['./Page'], resolve)` */
function takesResolve(fn: t.Function, tree: Tree): boolean {
  const [first] = parametersOf(fn)
  const binding = first?.type === 'Identifier' ? tree.scopeIn(fn).own(first.name) : undefined
  const uses = binding ? usesOf(binding, tree) : []
  const isRequired = (use: Use): boolean => use.kind === 'argument' && use.call.arguments[0].type === 'ArrayExpression'
  return uses.some((use) => use.kind === 'callee' || isRequired(use))
}

export function gapOfFunction(fn: t.Function, tree: Tree): Gap | undefined {
  const results = resultsOf(fn).flatMap(alternativesOf)
  if (results.some(isJsx) || !(fn.async || results.some(isPromise) || takesResolve(fn, tree))) return undefined
  const isComponent = (use: Use): boolean =>
    use.kind === 'tag' || (use.kind === 'attribute' && use.name === 'is') || isRegistered(use, 'component', tree)
  return usesOfFunction(fn, tree).some(isComponent) ? { kind: 'async-component', node: fn } : undefined
}

function removedOptions(members: readonly t.Node[]): Gap[] {
  const names = members.map(keyName)
  return members.flatMap((member, index): Gap[] => {
    const name = names[index] ?? ''
    // A component that has a hook under both names serves both majors.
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
  const gaps = [...removedOptions(object.properties), ...defaultsWithThis(object, tree)]
  return gaps.length > 0 && isComponentOptions(object, tree) ? gaps : []
}

export const gapsOfClass = (node: t.Class, tree: Tree): Gap[] =>
  isComponentClass(node, tree) ? removedOptions(node.body.body.filter((one) => one.type === 'ClassMethod')) : []

// Vue 3 has one `$attrs`. Vue 2 has `$attrs`, `$listeners`, and a class, a style and native listeners for the root.
import type * as t from '@babel/types'
import { camelize, toHandlerKey } from '@vue/shared'
import { findOption, asThis, thisFrameOf } from '@hewn/compiler-core/analyze/holder'
import { placesClass } from '@hewn/compiler-core/features/vue2-syntax/attrs'
import { readsAsVue3 } from '@hewn/compiler-core/features/vue2-syntax/emits'
import { endsOf, givenTo, type KeyRead } from '@hewn/compiler-core/syntax/flow'
import { isWritten } from '@hewn/compiler-core/syntax/names'
import { isCall, isLiteral, isMember, keyName } from '@hewn/compiler-core/syntax/nodes'
import { useOf } from '@hewn/compiler-core/syntax/uses'
import { isSameName, type Component } from '../project/component.js'
import { hCallsIn } from '../project/h-calls.js'
import type { Module } from '../project/modules.js'
import type { OwnKey } from '../project/own-keys.js'
import type { Value } from '../project/values.js'
import { helperCall, vueCall, type Code } from './code.js'
import { addAttribute, addOption, renameKey, replaceRead, replaceValue } from './edits.js'
import { callsHelper, type HelperName } from './helpers.js'
import type { Migration } from './migration.js'
import { keyOf, memberCode } from './printer.js'
import { Refusal } from './reasons.js'
import { spanOf } from './rewriter.js'

/** The one key that is taken from it there, if that is all. */
function keyTakenFrom(node: t.Node, { tree }: Module): string | undefined {
  const use = useOf(node, tree)
  return use.kind === 'object' ? keyName(use.member) : undefined
}

const isGivenTo = (helper: HelperName, { node, module }: OwnKey): boolean =>
  callsHelper(module.tree.findAncestor(node, isCall), helper, module)

const named = ({ keys }: Component, name: string): OwnKey[] => keys.filter((key) => key.name === name)

export const listenersReadByName = (component: Component): string[] =>
  named(component, '$listeners').flatMap(({ node, module }) => keyTakenFrom(node, module) ?? [])

/** Its code takes `$listeners` as a whole, or did before it was rewritten. */
const takesAllListeners = (component: Component): boolean =>
  named(component, '$listeners').some(({ node, module }) => keyTakenFrom(node, module) === undefined) ||
  named(component, '$').some((key) => isGivenTo('listenersOf', key))

export const passesListenersOn = (component: Component): boolean =>
  takesAllListeners(component) || !!component.template?.readsListeners

export const isWrittenForVue3 = (component: Component): boolean =>
  named(component, '$attrs').some(({ node, module }) => readsAsVue3(node, module.tree))

/** With `inheritAttrs: false`, the root gets all of `$attrs`, or their class. Vue 3 then does as Vue 2 does. */
const bindsClassOnRoot = (component: Component): boolean =>
  component.bindsClassInTemplate ||
  (!takesAllListeners(component) &&
    named(component, '$attrs').some(({ node, module: { tree } }) =>
      endsOf(node, tree).some((end) => placesClass(end, tree)),
    ))

/** Only a listener that is written `on:click` then reaches its root. */
export const limitsFallthrough = (component: Component): boolean =>
  passesListenersOn(component) || component.flag('inheritAttrs') === false

const readsOf = (name: string, { script, tree }: Migration): KeyRead[] =>
  script.keys.filter((key) => key.name === name && !isWritten(key.node, tree.parentOf))

/** The helper's own keys are in camel case, so a rest leaves out only a key that is taken in that spelling. */
function camelizeTakenKeys({ node }: KeyRead, migration: Migration): void {
  for (const end of endsOf(node, migration.tree)) {
    for (const property of end.type === 'ObjectPattern' ? end.properties : []) {
      const event = keyName(property) ?? ''
      if (camelize(event) !== event) renameKey(property, keyOf(camelize(event), migration.layout), migration)
    }
  }
}

export function rewriteListenerReads(migration: Migration): void {
  const { layout, tree, module } = migration
  for (const read of readsOf('$listeners', migration)) {
    const { node } = read
    const event = isMember(node) ? keyTakenFrom(node, module) : undefined
    const all = (instance: Code): Code => helperCall('listenersOf', ['() => ', ...instance, '.$.vnode.props'])
    if (event !== undefined && node.type === 'MemberExpression') {
      const key = memberCode(toHandlerKey(camelize(event)), layout, true)
      replaceValue(
        tree.parentOf(tree.outermost(node)) as t.Node,
        [spanOf(node.object), '.$.vnode.props', key],
        migration,
      )
      migration.rewritten.add(node)
    } else if (replaceRead(read, all, migration)) camelizeTakenKeys(read, migration)
    else if (asThis(givenTo(read.from, tree) ?? read.from, tree)) migration.leave(new Refusal(node, 'listeners'))
  }
}

export function rewriteAttrsReads(migration: Migration): void {
  const { tree, project, module } = migration
  for (const { node } of readsOf('$attrs', migration)) {
    const owner = project.ownerOf(migration.at(node))
    if (!owner || isWrittenForVue3(owner)) continue
    for (const end of endsOf(node, tree).filter((one) => !tree.findAncestor(one, isHelperCall(module)))) {
      const isWhole = useOf(end, tree).kind !== 'object' && !end.type.endsWith('Pattern')
      const isForRoot = owner.flag('inheritAttrs') === false && bindsClassOnRoot(owner) && placesClass(end, tree)
      if (isWhole && !isForRoot) replaceValue(end, helperCall('attrsOf', [spanOf(end)]), migration)
    }
  }
}

const isHelperCall =
  (module: Module) =>
  (node: t.Node): node is t.Node =>
    callsHelper(node, 'attrsOf', module) || callsHelper(node, 'rootAttrsOf', module)

const isNothing = ({ node }: Value): boolean =>
  isLiteral(node) || (node.type === 'Identifier' && node.name === 'undefined')

/** Whether `emits` has each event that the project listens to on it, so that no listener reaches its root. */
function declaresAllHeard(component: Component, { project }: Migration): boolean {
  const heard = project.usesOf(component.parts[0].node).flatMap(({ events }) => events)
  const isDeclared = (event: string): boolean => component.declaredEvents.some((one) => !one || isSameName(one, event))
  return component.options('emits').length > 0 && heard.every(isDeclared)
}

/** Gives the root what it no longer inherits. */
export function rewriteInheritance(options: t.ObjectExpression, component: Component, migration: Migration): void {
  const { tree, module } = migration
  const inherits = component.flag('inheritAttrs') !== false
  const option = findOption(options, 'inheritAttrs')
  const isDone = named(component, '$attrs').some((key) => isGivenTo('rootAttrsOf', key))
  const isNeeded = inherits ? takesAllListeners(component) : !bindsClassOnRoot(component)
  if (!isNeeded || isDone || isWrittenForVue3(component)) {
    if (option) migration.rewritten.add(option)
    return
  }
  // The `render` of a mixin is rewritten in its own file.
  const [render] = findOption(options, 'render') || option ? [] : component.options('render')
  const mixin = render && migration.project.ownerOf(render)
  if (render && (!inherits || (mixin && mixin !== component && takesAllListeners(mixin)))) return

  const roots = component.roots.filter((root) => !isNothing(root))
  const calls = new Set<t.Node>(hCallsIn(module))
  const canTake = ({ node, module: other }: Value): boolean =>
    other === module &&
    tree.isInside(node, options) &&
    !!thisFrameOf(node, tree) &&
    (node.type === 'JSXElement' || calls.has(node))
  if (option) migration.rewritten.add(option)
  if (roots.length === 0 || !roots.every(canTake) || (inherits && option)) {
    if (inherits && declaresAllHeard(component, migration)) return
    throw new Refusal(option ?? options, inherits ? 'listeners-on-root' : 'root-attrs')
  }

  const helpers: HelperName[] = inherits ? ['attrsOf', 'rootAttrsOf'] : ['rootAttrsOf']
  const parts = helpers.map((helper) => helperCall(helper, ['this.$attrs']))
  if (inherits) addOption(options, () => 'inheritAttrs: false', migration)
  for (const node of new Set(roots.map((root) => root.node))) {
    if (node.type === 'JSXElement') for (const part of parts) addAttribute(node, ['{...', ...part, '}'], migration)
    else
      migration.later(() =>
        replaceValue(node, vueCall('cloneVNode', [spanOf(node)], vueCall('mergeProps', ...parts)), migration),
      )
  }
}

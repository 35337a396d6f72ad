// `vOn:event_modifier`, as Vue 3's `withModifiers` and `withKeys`.
import type * as t from '@babel/types'
import { isDomEvent, isKeyEvent, listenerPlace } from '@hewn/language'
import { spendsOnceEarly } from '@hewn/compiler-core/features/vue2-syntax/element'
import { modifiersOf } from '@hewn/compiler-core/analyze/props'
import type { Listener } from '@hewn/compiler-core/ir/index'
import { isFunction, unwrap } from '@hewn/compiler-core/syntax/nodes'
import { resolve } from '@hewn/compiler-core/syntax/origin'
import { item, listOf, operand, vueCall, type Code } from './code.js'
import type { Prop } from './entry.js'
import { entryOfGroup } from './groups.js'
import type { Migration } from './migration.js'
import { Refusal, Reported } from './reasons.js'
import type { Target } from './target.js'

const KEY_CODE = /^\d\d+$/

/** Whether it is sure to be a function, and the same one when the event fires, that needs no `this`. */
function isSureFunction(node: t.Node, { file: { tree }, script }: Migration): boolean {
  const isImport = node.type === 'Identifier' && tree.bindingOf(node)?.kind === 'import'
  return isImport || isFunction(resolve(node, tree)) || script.isOwnMethod(node)
}

/** With modifiers, Vue 2 reads the handler when the event fires, calls it on its object, and skips a missing one. */
function handlerOf(node: t.Node | undefined, migration: Migration): Code {
  if (!node) return ['() => {}']
  if (resolve(node, migration.file.tree).type === 'ArrayExpression') throw new Refusal(node, 'list-handler')
  return isSureFunction(unwrap(node), migration) ? item(node) : ['(...args) => ', ...operand(node), '?.(...args)']
}

export function entryOfListener(listener: Listener, target: Target, migration: Migration): Prop {
  const { handler, source, written } = listener
  const modifiers = modifiersOf(listener)
  const { guards } = modifiers
  // Vue 2 tests a key only if the event turns out to be the keyboard's, where `withKeys` blocks any other.
  const keys = target.isElement && isDomEvent(modifiers.event) && !isKeyEvent(modifiers.event) ? [] : modifiers.keys
  if (keys.some((key) => KEY_CODE.test(key)) || spendsOnceEarly(listener)) throw new Reported()
  if (keys.length > 0 && !isKeyEvent(modifiers.event))
    throw new Refusal(source, 'hewn-only', "A key modifier on a component's own event")
  const [group, key] = listenerPlace(modifiers)
  // `vOn` counts as written last.
  const entry = {
    ...entryOfGroup(group, { key, value: handler?.node, source }, target),
    rank: written.directive ? 1 : 0,
  }
  if (handler && guards.length + keys.length === 0) return entry

  const names = (all: readonly string[]): Code => listOf(all.map((name) => [migration.layout.quote(name)]))
  let value = handlerOf(handler?.node, migration)
  if (guards.length > 0) value = vueCall('withModifiers', value, names(guards))
  if (keys.length > 0) value = vueCall('withKeys', value, names(keys))
  return { ...entry, value }
}

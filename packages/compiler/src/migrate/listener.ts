// `vOn:event_modifier`, as Vue 3's `withModifiers` and `withKeys`.
import type * as t from '@babel/types'
import { listenerPlace } from '@hewn/vue-jsx/names'
import { spendsOnceEarly } from '../analyze/legacy/element.js'
import { modifiersOf } from '../analyze/props.js'
import type { Listener } from '../ir/index.js'
import { unwrap } from '../syntax/nodes.js'
import { isPlainHandler, item, listOf, operand, vueCall, type Code } from './code.js'
import type { Prop } from './entry.js'
import { entryOfGroup } from './groups.js'
import type { Layout } from './layout.js'
import { Refusal, Reported } from './reasons.js'
import type { Target } from './target.js'

const KEY_CODE = /^\d\d+$/

/** With modifiers, the handler is read when the event fires, and keeps its object. */
function handlerOf(node: t.Node | undefined): Code {
  if (!node) return ['() => {}']
  if (unwrap(node).type === 'ArrayExpression') throw new Refusal(node, 'list-handler')
  return isPlainHandler(unwrap(node)) ? item(node) : ['(...args) => ', ...operand(node), '?.(...args)']
}

export function entryOfListener(listener: Listener, target: Target, layout: Layout): Prop {
  const { handler, source, written } = listener
  const modifiers = modifiersOf(listener)
  const { guards, keys } = modifiers
  if (keys.some((key) => KEY_CODE.test(key)) || spendsOnceEarly(listener)) throw new Reported()
  const [group, key] = listenerPlace(modifiers)
  // `vOn` counts as written last.
  const entry = {
    ...entryOfGroup(group, { key, value: handler?.node, source }, target),
    rank: written.directive ? 1 : 0,
  }
  if (handler && guards.length + keys.length === 0) return entry

  const names = (all: readonly string[]): Code => listOf(all.map((name) => [layout.quote(name)]))
  let value = handlerOf(handler?.node)
  if (guards.length > 0) value = vueCall('withModifiers', value, names(guards))
  if (keys.length > 0) value = vueCall('withKeys', value, names(keys))
  return { ...entry, value }
}

// `vOn:event` with modifiers.
import type * as t from '@babel/types'
import { isDomEvent, isGeneralModifier, isKeyEvent, listenerPlace, OPTION_MODIFIERS } from '@hewn/language'
import { modifiersOf } from '@hewn/compiler-core/analyze/props'
import type { Element, Listener } from '@hewn/compiler-core/ir/index'
import { isArrow, isFunction, parametersOf } from '@hewn/compiler-core/syntax/nodes'
import { contains } from '@hewn/compiler-core/syntax/walk'
import { memoize } from '@hewn/compiler-core/memoize'
import { isEntryOfListeners } from './merging.js'
import type { Context } from './messages.js'
import { oldListeners } from './names.js'

/** Their events have a `button`, and the preset tested keys only on those that have none. */
const MOUSE_EVENT = /^(mouse|pointer|drag)|^(click|dblclick|auxclick|contextmenu|wheel|drop)$|pointercapture$/

const ARROWS_OR_BUTTONS = ['left', 'right']

/** The modifiers that the preset tested as keys on this event. */
export function oldKeys({ event, modifiers }: Listener): string[] {
  if (MOUSE_EVENT.test(event)) return []
  return modifiers.filter((one) => ARROWS_OR_BUTTONS.includes(one) || !isGeneralModifier(one))
}

const takesSeveral = memoize((node: t.Node): boolean => {
  if (!isFunction(node)) return false
  const parameters = parametersOf(node)
  if (parameters.length > 1 || parameters.at(0)?.type === 'RestElement') return true
  return !isArrow(node) && contains(node.body, (one) => one.type === 'Identifier' && one.name === 'arguments')
})

/** For a handler that the preset wrapped. */
function compareCall({ handler, modifiers, source }: Listener, { tag }: Element, { values, report }: Context): void {
  if (!handler) return
  const { node } = handler
  const isList = values.mayBe(node, ({ type }) => type === 'ArrayExpression')
  if (isList || values.mayBeMissing(node) || isEntryOfListeners(node, values)) report(source, 'handler-missing')
  // The browser passes one argument.
  const isEmitted = tag.kind !== 'native' && !modifiers.includes('native')
  if (isEmitted && values.mayBe(node, takesSeveral)) report(source, 'handler-arguments')
}

/** The preset wrote a listener with `once`, `capture` or `passive` as `{...{ on }}`, which replaces. */
function compareRepeated(element: Element, { report }: Context): void {
  const keys = new Set<string>()
  for (const listener of oldListeners(element)) {
    const modifiers = modifiersOf(listener)
    const [, key] = listenerPlace(modifiers)
    if (key !== modifiers.event && keys.has(key)) report(listener.source, 'listener-repeated', listener.written.name)
    keys.add(key)
  }
}

export function compareListeners(element: Element, context: Context): void {
  compareRepeated(element, context)
  for (const listener of oldListeners(element)) {
    const { event, modifiers, source } = listener
    const option = modifiers.find((one) => one !== 'native' && OPTION_MODIFIERS.includes(one))
    if (option && modifiers.includes('native')) context.report(source, 'native-kept', option)

    // A component's `input-keydown` is taken to carry the keyboard event.
    const bringsKey = isDomEvent(event) ? isKeyEvent(event) : /key(down|up|press)/i.test(event)
    const key = oldKeys(listener).at(0)
    if (key && !bringsKey) context.report(source, 'key-ignored', key, event)

    if (!modifiers.every((one) => OPTION_MODIFIERS.includes(one))) compareCall(listener, element, context)
  }
}

// Vue 2's groups of listeners as Vue 3's props.
import { camelize, getCurrentInstance, toHandlerKey, version } from 'vue3'
import { hasOwnCapital, splitMarks } from '@hewn/language/changed'
import { hyphenate } from '@hewn/language/directive-name'
import type { Dictionary } from '../../vue2/types.js'
import { emits, findOptions, isVue2Component, type Options } from './component.js'

/** Since 3.2.38, an element takes `on:name` for the event of exactly that name. No `$emit` calls such a listener. */
export const LACKS_EXACT_EVENTS = /* @__PURE__ */ /^3\.([01]\.|2\.([12]?\d|3[0-7])$)/.test(version)

/** A prop that `$emit` may call: no native listener, and no hook of the vnode. */
export const isComponentListener = (key: string): boolean => /^on(?!Vnode)[A-Z]/.test(key) && !key.endsWith('Native')

/** `~click` as `onClickOnce`. */
export function listenerKey(name: string): string {
  const [event, options] = splitMarks(name)
  return toHandlerKey(camelize(event)) + options
}

const exactKey = (name: string): string => (LACKS_EXACT_EVENTS ? listenerKey(name) : 'on:' + splitMarks(name).join(''))

/** A listener that has passed through a functional component may have had a dash in place of its capital. */
export const elementKeys = (name: string): string[] =>
  hasOwnCapital(name) ? [listenerKey(name), exactKey(name)] : [listenerKey(name)]

function isCompatBuild(): boolean {
  const root = getCurrentInstance()?.root.proxy
  return !!root && '$scopedSlots' in root
}

/** The prop name of a `nativeOn` listener, which must reach the component's root element. */
export function nativeKey(name: string, type: Options): string {
  if (type.functional) return exactKey(name)
  // `@vue/compat` lets only a listener with this ending reach the root.
  if (isCompatBuild()) return exactKey(name) + 'Native'
  // With `inheritAttrs: false`, a Vue 3 component expects the usual `onX` names in `$attrs`, unless it emits the event.
  const bindsOwnAttrs = findOptions(type, ({ inheritAttrs }) => inheritAttrs === false)
  const isExpected = bindsOwnAttrs && !isVue2Component(type) && !emits(type, splitMarks(name)[0])
  return isExpected ? listenerKey(name) : exactKey(name)
}

// Vue 3 loses an event's original spelling, so both are defined. Only one is enumerable, or a spread would listen
// twice.
export function inBothSpellings(on: Dictionary): Dictionary {
  const listeners: Dictionary = {}
  for (const event in on) {
    const dashed = hyphenate(event)
    Object.defineProperty(listeners, dashed, { value: on[event], writable: true, enumerable: dashed === event })
    listeners[event] = on[event]
  }
  return listeners
}

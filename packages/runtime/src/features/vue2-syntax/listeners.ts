// Vue 2's groups of listeners as Vue 3's props.
import { camelize, getCurrentInstance, toHandlerKey, version } from 'vue3'
import { hasOwnCapital, splitMarks } from '@hewn/language/changed'
import { emits, findOptions, type Options } from './component.js'

/** Since 3.2.38, an element takes `on:name` for the event of exactly that name. No `$emit` calls such a listener. */
const LACKS_EXACT_EVENTS = /^3\.([01]\.|2\.([12]?\d|3[0-7])$)/

/** `~click` as `onClickOnce`. */
export function listenerKey(name: string): string {
  const [event, options] = splitMarks(name)
  return toHandlerKey(camelize(event)) + options
}

const exactKey = (name: string): string =>
  LACKS_EXACT_EVENTS.test(version) ? listenerKey(name) : 'on:' + splitMarks(name).join('')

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
  // With `inheritAttrs: false`, a component expects the usual `onX` names in `$attrs`, unless it emits the event.
  const bindsOwnAttrs = findOptions(type, ({ inheritAttrs }) => inheritAttrs === false)
  return bindsOwnAttrs && !emits(type, splitMarks(name)[0]) ? listenerKey(name) : exactKey(name)
}

import type { ComponentPublicInstance } from 'vue3'
import type { Options } from './component.js'
import { listenerKey } from './listeners.js'

/**
 * For a component that does not declare its events. Vue 3 would give their listeners to its root too, which may fire the
 * same events. `emits` prevents that, but then Vue warns of each other event that is emitted.
 */
export function legacyEmits<Given extends Options>(options: Given, events: string[]): Given {
  function keepFromRoot(this: ComponentPublicInstance): void {
    for (const event of events) for (const mark of ['', '~']) delete this.$.attrs[listenerKey(mark + event)]
  }
  const mixin = { _hewnEmits: events, beforeMount: keepFromRoot, beforeUpdate: keepFromRoot }
  options.mixins = [mixin as Options].concat(options.mixins ?? [])
  return options
}

import type { ComponentPublicInstance } from 'vue3'
import { lowerFirst } from '@hewn/language/sort'
import type { Dictionary } from '../../vue2/types.js'
import { inBothSpellings, isComponentListener } from './listeners.js'
import { scopedSlotsOf } from './slot-content.js'

type Instance = ComponentPublicInstance & Record<string, unknown>

function listenersOf(instance: Instance): Dictionary {
  // A computed value must depend on these, since the props of a vnode are not reactive.
  void instance.$attrs._hewnListeners
  const given = instance.$.vnode.props ?? {}
  const listeners: Dictionary = {}
  for (const key of Object.keys(given).filter(isComponentListener))
    listeners[lowerFirst(key.slice('on'.length))] = given[key]
  return inBothSpellings(listeners)
}

/** A transition and `keep-alive` are nobody's parent on Vue 2. */
function parentOf({ $parent: parent }: ComponentPublicInstance): unknown {
  const type = parent?.$.type as { name?: string; __isKeepAlive?: boolean } | undefined
  return parent && (type?.name === 'BaseTransition' || type?.__isKeepAlive) ? parentOf(parent) : parent
}

/** A component, for code that reads what Vue 3 has changed or removed. Any other value stays as it is. */
export function legacyInstance(value: unknown): unknown {
  const instance = value as Instance | null | undefined
  // `@vue/compat` has vnodes in `$slots` for some components, and functions for others.
  const slots = instance?.$?.slots
  if (!slots) return value
  return new Proxy(instance, {
    get(_, key: string) {
      if (key === '$slots') return slots
      if (key === '$listeners') return listenersOf(instance)
      if (key === '$parent') return parentOf(instance)
      return key === '$scopedSlots' ? scopedSlotsOf(slots) : instance[key]
    },
  })
}

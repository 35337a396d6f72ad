import type { ComponentPublicInstance } from 'vue3'
import { scopedSlotsOf } from './slot-content.js'

type Instance = ComponentPublicInstance & Record<string, unknown>

/** A component, for code that reads its `$slots` or `$scopedSlots`. Any other value stays as it is. */
export function legacyInstance(value: unknown): unknown {
  const instance = value as Instance | null | undefined
  // `@vue/compat` has vnodes in `$slots` for some components, and functions for others.
  const slots = instance?.$?.slots
  if (!slots) return value
  return new Proxy(instance, {
    get(_, key: string) {
      if (key === '$slots') return slots
      return key === '$scopedSlots' ? scopedSlotsOf(slots) : instance[key]
    },
  })
}

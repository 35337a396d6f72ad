// With no compiler to tell, the component that JSX belongs to is worked out as it runs.
import { invoke } from '../runtime/shared/invoke.js'
import type { CreateElement, Dictionary } from '../runtime/vue2/types.js'
import { currentInstance } from '../runtime/vue2/vue.js'
import { fail } from './fail.js'

type Slot = ((...args: unknown[]) => unknown) & { proxy?: boolean }

/** Whose function is running, and which component was rendering when it began. */
let author: [h: CreateElement, during: unknown] | undefined

/** The `h` for JSX that runs now. */
export function authorH(): CreateElement {
  const vm = currentInstance()
  if (author && author[1] === vm) return author[0]
  return vm
    ? vm.$createElement
    : fail('no-component', 'JSX ran with no component at hand. Put it in a function, and call that while rendering.')
}

export function asAuthor<T>(h: CreateElement, run: () => T): T {
  const outer = author
  author = [h, currentInstance()]
  try {
    return run()
  } finally {
    author = outer
  }
}

/** A slot runs while the child renders, but its vnodes belong to the component that wrote it. */
export function authoredSlots(slots: Dictionary, h: CreateElement): Dictionary {
  const bound: Dictionary = {}
  for (const name in slots) {
    const slot = slots[name] as Slot
    if (typeof slot !== 'function') continue
    const authored: Slot = (props) => asAuthor(h, () => slot(props))
    authored.proxy = slot.proxy
    bound[name] = authored
  }
  return bound
}

/** A listener runs when nothing renders, and may make vnodes too. Changes the group, which is a fresh one. */
export function authorListeners(group: Dictionary | undefined, h: CreateElement): void {
  Object.keys(group || {}).forEach((event) => {
    const listeners = group as Dictionary
    const handler = listeners[event]
    if (!handler) return
    const author =
      (one: unknown): Slot =>
      (...args) =>
        asAuthor(h, () => invoke(one, args))
    listeners[event] = Array.isArray(handler) ? handler.map(author) : author(handler)
  })
}

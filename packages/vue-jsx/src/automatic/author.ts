// With no compiler, the component that owns a piece of JSX has to be found at run time.
import { invoke } from '@hewn/runtime/shared/invoke'
import type { CreateElement, Dictionary } from '@hewn/runtime/vue2/types'
import { currentInstance } from '@hewn/runtime/vue2/vue'
import { fail } from './fail.js'

type Slot = ((...args: unknown[]) => unknown) & { proxy?: boolean }

interface Author {
  h: CreateElement
  /** The component that was rendering when the function began. Once another renders, the JSX is that one's. */
  during: unknown
}

/** The component whose slot, listener or functional render is running. */
let author: Author | undefined

/** The `h` for JSX that runs now. */
export function authorH(): CreateElement {
  const vm = currentInstance()
  if (author && author.during === vm) return author.h
  if (vm) return vm.$createElement
  return fail('no-component', 'JSX ran with no component at hand. Put it in a function, and call that while rendering.')
}

export function asAuthor<T>(h: CreateElement, run: () => T): T {
  const outer = author
  author = { h, during: currentInstance() }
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

/** A listener runs outside any render, but may hold JSX. This mutates `group`, which is always a fresh object. */
export function authorListeners(group: Dictionary | undefined, h: CreateElement): void {
  if (!group) return
  const authored =
    (handler: unknown) =>
    (...args: unknown[]): unknown =>
      asAuthor(h, () => invoke(handler, args))
  for (const event of Object.keys(group)) {
    const handler = group[event]
    if (handler) group[event] = Array.isArray(handler) ? handler.map(authored) : authored(handler)
  }
}

// Reading slots, as Vue 2 code does.
import { Fragment, isVNode, type Slots } from 'vue3'
import type { Dictionary } from '../../vue2/types.js'
import { isBlank } from './slots.js'

/** Flattens fragments, which Vue 2 code does not expect. A keyed one stays, since its children may have no keys. */
function flatten(child: unknown): unknown[] {
  if (Array.isArray(child)) return child.flatMap(flatten)
  return isVNode(child) && child.type === Fragment && child.key == null ? flatten(child.children) : [child]
}

function orNothing(content: unknown): unknown[] | undefined {
  const list = flatten(content ?? [])
  return list.every(isBlank) ? undefined : list
}

const IS_SCOPED = {}

/** Slot props that throw on the first read, to detect a scoped slot. */
const NO_PROPS = /* @__PURE__ */ new Proxy(
  {},
  {
    get() {
      throw IS_SCOPED
    },
  },
)

/** `$slots.name`: the vnodes, or nothing if the slot is a scoped one. Vue 3 does not say which a slot is. */
export function slotContent(slot: unknown): unknown {
  if (typeof slot !== 'function') return slot
  try {
    return orNothing(slot(NO_PROPS))
  } catch (error) {
    if (error === IS_SCOPED) return undefined
    throw error
  }
}

/** All of `$slots`. Each is a getter, so that a slot runs only if it is read. */
export function slotContents(slots: Slots): Dictionary {
  const contents: Dictionary = {}
  for (const name of Object.keys(slots))
    Object.defineProperty(contents, name, { enumerable: true, get: () => slotContent(slots[name]) })
  return contents
}

/** `$scopedSlots`, whose functions need no argument, and give nothing where there is nothing to show. */
export const scopedSlotsOf = (slots: Slots): Slots =>
  new Proxy(slots, {
    get(_, name: string) {
      const slot: unknown = slots[name]
      if (typeof slot !== 'function' || !Object.keys(slots).includes(name)) return slot
      return (props = {}, ...others: unknown[]) => orNothing(slot(props, ...others))
    },
  })

/** Vue 2 takes a list of one vnode for a root. On Vue 3 it is a fragment, which gets no class and has no element. */
export const legacyRoot = (result: unknown): unknown =>
  Array.isArray(result) && result.length === 1 ? result[0] : result

// Passes slots to a component the Vue 2 way.
import { Comment, Fragment, getCurrentInstance, isVNode, type VNode } from 'vue3'
import { eagerSlot, isSlots } from '../../vue3/slots.js'
import type { Slotted } from '../../vue3/slotted.js'

export type Slots = Record<string, unknown>

/** A slot that was made of children. A functional component gets them all, in their order. */
export interface FromChildren {
  _hewnChildren?: unknown[]
}

/** Vue 2 treats a slot that holds only comments and spaces as absent. */
export const isBlank = (child: unknown): boolean =>
  child === ' ' ||
  child == null ||
  typeof child === 'boolean' ||
  (Array.isArray(child) && child.every(isBlank)) ||
  (isVNode(child) && child.type === Fragment && isBlank(child.children)) ||
  (isVNode(child) && (child.type === Comment || (typeof child.type === 'symbol' && child.children === ' ')))

/** `slot="name"` counts only in the component that wrote it, so a forwarded child goes to the default slot. */
function slotOf(child: unknown): string {
  const { _hewnSlot: name, ctx } = child as VNode & Slotted
  return name && (!ctx || ctx === getCurrentInstance()) ? name : 'default'
}

/** Sorts a component's children into slots by their `slot` attribute. */
export function legacySlots(children: unknown[]): Slots {
  const first = children[0]
  if (children.length === 1 && isSlots(first))
    return typeof first === 'function' ? { default: first } : (first as Slots)
  const all = children.flat(Infinity).filter((child) => child != null && typeof child !== 'boolean')
  const lists = new Map<string, unknown[]>()
  for (const child of all) {
    const name = slotOf(child)
    if (!lists.has(name)) lists.set(name, [])
    lists.get(name)?.push(child)
  }
  const slots: Slots = {}
  lists.forEach((list, name) => {
    if (!list.every(isBlank)) slots[name] = Object.assign(eagerSlot(list), { _hewnChildren: all })
  })
  return slots
}

function toScopedSlot(slot: unknown): unknown {
  if (typeof slot !== 'function') return slot
  return (props: Slots | null = {}, ...others: unknown[]) => {
    // A slot that reads its props is left out of `$slots`, as all of `scopedSlots` is in Vue 2.
    void props?._hewnScoped
    return slot(props, ...others)
  }
}

export function toScopedSlots(given: Slots): Slots {
  const slots: Slots = {}
  for (const name of Object.keys(given)) slots[name] = toScopedSlot(given[name])
  return slots
}

/**
 * Evaluates children now, as Vue 2 does. If that throws, the slot retries, so the error shows only if it is rendered.
 */
export function legacyChildren(make: () => unknown[]): () => unknown[] {
  try {
    return eagerSlot(make())
  } catch {
    return make
  }
}

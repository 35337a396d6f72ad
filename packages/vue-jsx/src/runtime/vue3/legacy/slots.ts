import { Comment, isVNode } from 'vue3'
import { eagerSlot, isSlots } from '../slots.js'

export type Slots = Record<string, unknown>

/** Vue 3 has no field for the `slot` attribute. It is on the vnode, since a library may have its own copy of this code. */
export interface Slotted {
  _hewnSlot?: string
}

const isComment = (child: unknown): boolean => isVNode(child) && child.type === Comment

/** Sorts a component's children into slots by their `slot` attribute. */
export function legacySlots(children: unknown[]): Slots {
  const first = children[0]
  if (children.length === 1 && isSlots(first))
    return typeof first === 'function' ? { default: first } : (first as Slots)
  const lists = new Map<string, unknown[]>()
  for (const child of children.flat(Infinity)) {
    if (child == null || typeof child === 'boolean') continue
    const name = (child as Slotted)._hewnSlot || 'default'
    if (!lists.has(name)) lists.set(name, [])
    lists.get(name)?.push(child)
  }
  const slots: Slots = {}
  lists.forEach((list, name) => {
    // In Vue 2, a slot with only comments counts as not given.
    if (!list.every(isComment)) slots[name] = eagerSlot(list)
  })
  return slots
}

/** `$slots.name` as Vue 2 has it: the vnodes, not a function. */
export const legacySlot = (slot: unknown): unknown => (typeof slot === 'function' ? slot({}) : slot)

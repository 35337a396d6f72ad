import { ownerOf } from './owner.js'
import type { CreateElement, Dictionary } from './types.js'

type Slot = ((props?: unknown) => unknown) & { proxy?: boolean }

/**
 * A function's length leaves out a rest parameter and one with a default. In ES5 those are read from `arguments` at
 * the top of the body, and so are the props of each slot in `$scopedSlots`.
 */
const UNCOUNTED_PARAMETER = /^[^({]*\(\s*[^\s)]|^function[^{]*\{[^{]*\barguments\b/

/** Whether it is one of the owner's own slots that is in its `$slots` too. */
function isOwnersPlainSlot(slot: Slot, h: CreateElement | undefined): boolean {
  const vm = h && ownerOf(h)
  const own = vm?.$scopedSlots || {}
  return !!vm && Object.keys(own).some((name) => own[name] === slot && name in vm.$slots)
}

const takesProps = (slot: Slot, h: CreateElement | undefined): boolean =>
  slot.length > 0 || (UNCOUNTED_PARAMETER.test(String(slot)) && !isOwnersPlainSlot(slot, h))

// As in a template, a slot that takes no props also reaches `$slots`. The user's own function is not marked.
function toSlot(content: unknown, h: CreateElement | undefined): unknown {
  const slot: Slot = (props) => (typeof content === 'function' ? content(props) : content)
  slot.proxy = typeof content !== 'function' || !takesProps(content as Slot, h)
  return slot
}

/** `v-slots`. `h` is given where the slots may be the component's own, passed on. */
export function scopedSlots(source: Dictionary | undefined, h?: CreateElement): Dictionary {
  const slots: Dictionary = {}
  for (const name in source) {
    // `$stable` and the like are Vue's notes about the slots.
    const isSlotName = name[0] !== '$'
    if (isSlotName && source[name]) slots[name] = toSlot(source[name], h)
  }
  return slots
}

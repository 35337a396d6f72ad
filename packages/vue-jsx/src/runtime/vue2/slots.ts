import type { Dictionary } from './types.js'

type Slot = ((props?: unknown) => unknown) & { proxy?: boolean }

// As in a template, a slot that takes no props also reaches `$slots`. The user's own function is not marked.
function toSlot(content: unknown): unknown {
  const slot: Slot = (props) => (typeof content === 'function' ? content(props) : content)
  slot.proxy = typeof content !== 'function' || content.length === 0
  return slot
}

/** `v-slots` */
export function scopedSlots(source: Dictionary | undefined): Dictionary {
  const slots: Dictionary = {}
  for (const name in source) {
    // `$stable` and the like are Vue's notes about the slots.
    const isSlotName = name[0] !== '$'
    if (isSlotName && source[name]) slots[name] = toSlot(source[name])
  }
  return slots
}

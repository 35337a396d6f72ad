/** `$slots.name` as Vue 2 has it: the vnodes, not a function. */
export const legacySlot = (slot: unknown): unknown => (typeof slot === 'function' ? slot({}) : slot)

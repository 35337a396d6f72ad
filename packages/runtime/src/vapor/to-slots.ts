import { isSlots } from '../vue3/slots.js'

export type Slots = Record<string, ((...args: unknown[]) => unknown) | undefined>

/** For a lone child, which may be slots, the default slot, or its content. */
export const slotsIn = (child: unknown): unknown => (isSlots(child) ? child : contentSlot(child))

/** For children that had to be evaluated where they were written. */
export const contentSlot = (content: unknown): Slots => ({ default: () => content })

export const toSlots = (given: unknown): Slots =>
  (typeof given === 'function' ? { default: given } : (given ?? {})) as Slots

/** For a child of a fragment, which takes slots too. */
export const holdsSlots = (value: unknown): boolean =>
  isSlots(value) &&
  (typeof value === 'function' ||
    Object.keys(value as object).every((name) => name !== 'toString' && typeof (value as Slots)[name] === 'function'))

export function mapSlots(slots: Slots, change: (result: unknown) => unknown): Slots {
  const changed: Slots = {}
  for (const name in slots) {
    const slot = slots[name]
    if (typeof slot === 'function') changed[name] = (...args) => change(slot(...args))
  }
  return changed
}

// A draft's vnodes are made later, and perhaps while another component renders. These read an object now.
import { isProxy, normalizeClass, normalizeStyle } from 'vue3'

/** A class as `createVNode` leaves it: one that is absent stays so, and sets no empty attribute. */
export const classOf = (value: unknown): unknown => (value && typeof value !== 'string' ? normalizeClass(value) : value)

/** A style as `createVNode` leaves it. A reactive one is copied, or a change in it would go unseen. */
export const styleOf = (value: unknown): unknown =>
  value && typeof value === 'object' ? normalizeStyle(isProxy(value) ? [value] : value) : value

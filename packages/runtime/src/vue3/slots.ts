import { isVNode } from 'vue3'

const isPlainObject = (value: unknown): boolean => Object.prototype.toString.call(value) === '[object Object]'

/** Whether a child is a slot function, or an object of them. */
export const isSlots = (value: unknown): boolean =>
  typeof value === 'function' || (isPlainObject(value) && !isVNode(value))

/** A default slot for children that had to be evaluated where they were written. */
export const eagerSlot =
  (children: unknown[]): (() => unknown[]) =>
  () =>
    children

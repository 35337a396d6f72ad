import { isVNode } from 'vue3'

export const isSlots = (value: unknown): boolean =>
  typeof value === 'function' || ({}.toString.call(value) === '[object Object]' && !isVNode(value))

/** A default slot for children that had to be evaluated where they were written. */
export const eagerSlot =
  (children: unknown[]): (() => unknown[]) =>
  () =>
    children

/** A component's only child, which may turn out to be its slots. */
export const toSlots = (child: unknown): unknown => (isSlots(child) ? child : { default: eagerSlot([child]) })

// A draft's vnodes are made later, and perhaps while another component renders. These read an object now.
// They go through `mergeProps`, since Vue 3.1 does not export its own functions for that.
import { isProxy, mergeProps } from 'vue3'
import { isObject } from '../../../shared/is-object.js'
import { Late, readList, readStyle } from '../late.js'

const NONE = {}

/** A class as `createVNode` leaves it: one that is absent stays so, and sets no empty attribute. */
export const classOf = (value: unknown): unknown =>
  value && typeof value !== 'string' ? mergeProps(NONE, { class: value }).class : value

/** A style as `createVNode` leaves it. A reactive one is copied, or a change in it would go unseen. */
export function styleOf(value: unknown): unknown {
  const style = Array.isArray(value) || isProxy(value) ? mergeProps(NONE, { style: value }).style : value
  return isObject(style) ? new Late(style, readStyle) : style
}

export const childOf = (value: unknown): unknown => (Array.isArray(value) ? new Late(value, readList) : value)

import mergeProps from '@hewn/babel-helper-vue-jsx-merge-props'
import { isDomProperty } from '@hewn/language/sort'
import { findRegistered, ownerOf } from './owner.js'
import type { CreateElement, Data, Dictionary, VNode } from './types.js'

/** The data as a plain element takes it. A `value` that a component would get as a prop is a DOM property there. */
function forElement(data: Data, tag: string, is: unknown): Data {
  const own: Data = mergeProps([{ attrs: { is } }, data])
  const attrs = own.attrs as Dictionary
  const domProps: Dictionary = {}
  for (const name in attrs) {
    if (!isDomProperty(name, tag, attrs.type)) continue
    domProps[name] = attrs[name] === '' && name !== 'value' ? true : attrs[name]
    delete attrs[name]
  }
  delete own.model
  return mergeProps([{ domProps }, own])
}

/** The tag that `is` stands for. A dashed name that no component has is that of a customised built-in element. */
export function replacementOf(is: unknown, h: CreateElement): unknown {
  if (typeof is !== 'string') return is
  if (is.indexOf('vue:') === 0) return is.slice('vue:'.length)
  return is.indexOf('-') < 0 || findRegistered(is, ownerOf(h)) ? is : undefined
}

/** `<tr is={is}>`. `control` adds the `vModel` of an element that is not replaced. */
export function elementIs(
  h: CreateElement,
  tag: string,
  is: unknown,
  data?: Data,
  children?: unknown,
  control?: (data: Data) => Data,
): VNode {
  const replacement = replacementOf(is, h)
  if (replacement) return h(replacement, data || {}, children)
  const own = forElement(data || {}, tag, is || undefined)
  return h(tag, control ? control(own) : own, children)
}

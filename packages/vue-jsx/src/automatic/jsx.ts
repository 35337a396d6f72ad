import type { VNode } from 'vue'
import { scopedSlots } from '@hewn/runtime'
import { replacementOf } from '@hewn/runtime/vue2/is'
import type { CreateElement, Data, Dictionary } from '@hewn/runtime/vue2/types'
import { authoredSlots, authorH, authorListeners } from './author.js'
import { toData } from './data.js'
import { toComponent } from './functional.js'

/** Vue 2 has no fragment vnode, so a fragment is the list of its children. */
export const Fragment = 'hewn:fragment' as unknown as (context: { props: object }) => VNode

function slotsOf(child: unknown, h: CreateElement): Dictionary | undefined {
  if (typeof child === 'function') return { default: child }
  const isPlainObject = !!child && (child as object).constructor === Object
  return isPlainObject ? scopedSlots(child as Dictionary, h) : undefined
}

function tagOf(type: unknown, is: unknown, h: CreateElement): unknown {
  if (type === 'component') return is
  // A dashed tag is a registered component's, or a custom element's.
  return (typeof type === 'string' && type.indexOf('-') < 0 && replacementOf(is, h)) || type
}

export function jsx(type: unknown, props: object, key?: unknown): VNode {
  const all = props as Dictionary
  const children = 'children' in all ? ([] as unknown[]).concat(all.children) : undefined
  if (type === Fragment) return (children || []) as unknown as VNode

  const h = authorH()
  const slots = slotsOf(all.children, h)
  const first: Data = key === undefined ? {} : { key }
  if (slots) first.scopedSlots = slots
  const tag = tagOf(type, all.is, h)
  const data = toData(tag, all, first, h)
  // `vBind` may have brought one too.
  const bound = type === 'component' && data.is
  delete data.is
  // On a component it is a prop, and on a customised built-in element an attribute.
  if (tag === type && all.is != null) (data.attrs ||= {}).is = all.is
  if (data.scopedSlots) data.scopedSlots = authoredSlots(data.scopedSlots as Dictionary, h)
  authorListeners(data.on, h)
  authorListeners(data.nativeOn as Dictionary, h)
  return h(toComponent(bound || tag), data, slots ? undefined : children) as VNode
}

/** What compilers call in place of `jsx` when `key` follows a spread. */
export function createElement(type: unknown, props: object | null, ...children: unknown[]): VNode {
  const all: Dictionary = {}
  for (const name in props as Dictionary) all[name] = (props as Dictionary)[name]
  if (children.length) all.children = children.length === 1 ? children[0] : children
  return jsx(type, all)
}

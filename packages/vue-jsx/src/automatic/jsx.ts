import type { VNode } from 'vue'
import { scopedSlots } from '../runtime/index.js'
import type { Data, Dictionary } from '../runtime/vue2/types.js'
import { authoredSlots, authorH, authorListeners } from './author.js'
import { toData } from './data.js'
import { toComponent } from './functional.js'

/** Vue 2 has no fragment vnode, so a fragment is the list of its children. */
export const Fragment = 'hewn:fragment' as unknown as (context: { props: object }) => VNode

function slotsOf(child: unknown): Dictionary | undefined {
  if (typeof child === 'function') return { default: child }
  const isPlainObject = !!child && (child as object).constructor === Object
  return isPlainObject ? scopedSlots(child as Dictionary) : undefined
}

export function jsx(type: unknown, props: object, key?: unknown): VNode {
  const all = props as Dictionary
  const children = 'children' in all ? ([] as unknown[]).concat(all.children) : undefined
  if (type === Fragment) return (children || []) as unknown as VNode

  const h = authorH()
  const slots = slotsOf(all.children)
  const first: Data = key === undefined ? {} : { key }
  if (slots) first.scopedSlots = slots
  const data = toData(type, all, first)
  if (data.scopedSlots) data.scopedSlots = authoredSlots(data.scopedSlots as Dictionary, h)
  authorListeners(data.on, h)
  authorListeners(data.nativeOn as Dictionary, h)
  const tag = type === 'component' ? data.is : type
  delete data.is
  return h(toComponent(tag), data, slots ? undefined : children) as VNode
}

/** What compilers call in place of `jsx` when `key` follows a spread. */
export function createElement(type: unknown, props: object | null, ...children: unknown[]): VNode {
  const all: Dictionary = {}
  for (const name in props as Dictionary) all[name] = (props as Dictionary)[name]
  if (children.length) all.children = children.length === 1 ? children[0] : children
  return jsx(type, all)
}

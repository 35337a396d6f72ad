import { isHTMLTag, isSVGTag } from '@vue/shared'
import {
  Comment,
  createVNode,
  Fragment,
  isVNode,
  KeepAlive,
  mergeProps,
  resolveDirective,
  resolveDynamicComponent,
  Transition,
  TransitionGroup,
  vShow,
  withDirectives,
  type Component,
  type DirectiveArguments,
  type VNode,
} from 'vue3'
import type { Data, Dictionary } from '../../vue2/types.js'
import { toProps } from './data.js'
import { legacySlots, slotNames, type Slots } from './slots.js'

interface Directive {
  name: string
  value?: unknown
  arg?: string
  modifiers?: object
}

/** A vnode from Vue 2's data object, with `props` for what the compiler could write in Vue 3's form. */
export function legacyVNode(
  type: Component | string,
  data: Data,
  props?: Dictionary | null,
  children?: unknown,
): VNode {
  if (data.scopedSlots && typeof type !== 'string' && !Array.isArray(children)) {
    const own = typeof children === 'function' ? { default: children } : (children as Slots)
    children = Object.assign({}, data.scopedSlots, own)
  }
  const tag = type === 'template' && data.slot ? Fragment : type
  const vnode = createVNode(
    tag,
    mergeProps(props || {}, toProps(data, type)),
    tag === Fragment ? children || [] : children,
  )
  if (data.slot) slotNames.set(vnode, data.slot as string)
  if (!data.directives) return vnode
  const directives = (data.directives as Directive[]).map(({ name, value, arg, modifiers }) => [
    name === 'show' ? vShow : resolveDirective(name),
    value,
    arg,
    modifiers,
  ])
  return withDirectives(vnode, directives as DirectiveArguments)
}

function resolve(tag: unknown): Component | string {
  // In Vue 2 a registered component cannot hide an element of the same name.
  if (typeof tag === 'string' && (isHTMLTag(tag) || isSVGTag(tag))) return tag
  if (tag === 'transition') return Transition
  if (tag === 'transition-group') return TransitionGroup
  return tag === 'keep-alive' ? (KeepAlive as Component) : (resolveDynamicComponent(tag) as Component)
}

/** Vue 2's `h`, for code that calls it by name. */
export function legacyH(tag?: unknown, data?: unknown, children?: unknown): VNode {
  if (!tag) return createVNode(Comment)
  if (data != null && (typeof data !== 'object' || Array.isArray(data) || isVNode(data)))
    return legacyH(tag, null, data)
  const type = resolve(tag)
  const list = children == null ? [] : ([] as unknown[]).concat(children)
  const takesList = typeof type === 'string' || tag === 'keep-alive'
  return legacyVNode(type, (data || {}) as Data, null, takesList ? list : legacySlots(list))
}

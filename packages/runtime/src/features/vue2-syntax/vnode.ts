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
import { legacyAttributes } from './attributes.js'
import { toProps } from './data.js'
import { legacyListeners } from './emits.js'
import { modelDirective } from './model-directive.js'
import { legacySlots, toScopedSlots, type Slots } from './slots.js'
import type { Slotted } from '../../vue3/slotted.js'
import { legacyTransition } from './transition.js'

interface Directive {
  name: string
  value?: unknown
  arg?: string
  modifiers?: object
}

function toDirectiveArguments(directives: Directive[]): DirectiveArguments {
  return directives.map(({ name, value, arg, modifiers }) => {
    const directive = name === 'show' ? vShow : name === 'model' ? modelDirective : resolveDirective(name)
    return [directive, value, arg, modifiers]
  }) as DirectiveArguments
}

/** With `is`, an element becomes a component, which takes its children as slots. */
function replaceTag(data: Data, props: Dictionary | undefined, children: unknown): VNode {
  const type = resolveDynamicComponent(data.is) as Component | string
  const given = typeof type !== 'string' && Array.isArray(children) ? legacySlots(children) : children
  return legacyVNode(type, [Object.assign({}, data, { is: undefined }), props], given)
}

/** A vnode from Vue 2's data object, with `props` for what the compiler could write in Vue 3's form. */
export function legacyVNode(type: Component | string, [data, props]: [Data, Dictionary?], children?: unknown): VNode {
  if (data.is) return replaceTag(data, props, children)
  if (data.scopedSlots && typeof type !== 'string' && !Array.isArray(children)) {
    const own = typeof children === 'function' ? { default: children } : (children as Slots)
    children = Object.assign(toScopedSlots(data.scopedSlots as Slots), own)
  }
  const allProps = mergeProps(props || {}, toProps(data, type))
  // `<template slot="name">` only groups its children.
  const isFragment = (type as unknown) === Fragment || (type === 'template' && !!data.slot)
  const vnode = isFragment
    ? createVNode(Fragment, allProps, children || [])
    : legacyListeners(legacyAttributes(createVNode(type, allProps, children)))
  if (data.slot) (vnode as Slotted)._hewnSlot = data.slot as string
  return data.directives ? withDirectives(vnode, toDirectiveArguments(data.directives as Directive[])) : vnode
}

/** For `<button is="fancy-button">`. A dashed name that is no component's is that of a customised built-in element. */
export function legacyIs(vnode: VNode, [element]: string[]): VNode {
  if (typeof vnode.type !== 'string' || !vnode.type.includes('-')) return vnode
  return Object.assign(vnode, { type: element, props: mergeProps({ is: vnode.type }, vnode.props || {}) })
}

/** An element's name, a component, or the name of a registered one. */
export function legacyTag(tag: unknown): Component | string {
  // In Vue 2 a registered component cannot hide an element of the same name.
  if (typeof tag === 'string' && (isHTMLTag(tag) || isSVGTag(tag))) return tag
  if (tag === 'transition') return Transition
  if (tag === 'transition-group') return TransitionGroup
  if (tag === 'keep-alive') return KeepAlive as Component
  return resolveDynamicComponent(tag) as Component
}

const isChildren = (value: unknown): boolean =>
  value != null && (typeof value !== 'object' || Array.isArray(value) || isVNode(value))

/** Vue 2's `h`, for code that calls it by name. */
export function legacyH(tag?: unknown, data?: unknown, children?: unknown): VNode {
  if (!tag) return createVNode(Comment)
  // The data may be left out.
  if (isChildren(data)) return legacyH(tag, null, data)
  const type = legacyTag(tag)
  const list = children == null ? [] : ([] as unknown[]).concat(children)
  const takesList = typeof type === 'string' || tag === 'keep-alive'
  const vnode = legacyVNode(type, [(data || {}) as Data], takesList ? list : legacySlots(list))
  return tag === 'transition' || tag === 'transition-group' ? legacyTransition(vnode) : vnode
}

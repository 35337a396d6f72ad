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
import { legacySlots, type Slots, type Slotted } from './slots.js'

interface Directive {
  name: string
  value?: unknown
  arg?: string
  modifiers?: object
}

function toDirectiveArguments(directives: Directive[]): DirectiveArguments {
  return directives.map(({ name, value, arg, modifiers }) => {
    const directive = name === 'show' ? vShow : resolveDirective(name)
    return [directive, value, arg, modifiers]
  }) as DirectiveArguments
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
  const allProps = mergeProps(props || {}, toProps(data, type))
  // `<template slot="name">` only groups its children.
  const isFragment = (type as unknown) === Fragment || (type === 'template' && !!data.slot)
  const vnode = isFragment ? createVNode(Fragment, allProps, children || []) : createVNode(type, allProps, children)
  if (data.slot) (vnode as Slotted)._hewnSlot = data.slot as string
  return data.directives ? withDirectives(vnode, toDirectiveArguments(data.directives as Directive[])) : vnode
}

function resolve(tag: unknown): Component | string {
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
  const type = resolve(tag)
  const list = children == null ? [] : ([] as unknown[]).concat(children)
  const takesList = typeof type === 'string' || tag === 'keep-alive'
  return legacyVNode(type, (data || {}) as Data, null, takesList ? list : legacySlots(list))
}

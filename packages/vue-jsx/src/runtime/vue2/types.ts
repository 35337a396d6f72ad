// The parts of Vue 2's vnodes and instances that the helpers rely on. Vue's own types leave most of them out.
import type { Declared } from '../released/tracked.js'

export type Dictionary = Record<string, unknown>

export interface Data extends Dictionary {
  attrs?: Dictionary
  domProps?: Dictionary
  on?: Dictionary
  directives?: object[]
}

export interface VNode {
  tag?: string
  data?: Data
  children?: unknown[]
  key?: unknown
  text?: string
  isComment?: boolean
  componentOptions?: object
  context?: Instance
  fnContext?: object
  asyncFactory?: object
  isStatic?: boolean
  isCloned?: boolean
}

export type CreateElement = (tag?: unknown, data?: Data, children?: unknown) => VNode

export interface Instance extends Declared {
  $createElement: CreateElement
  _c: CreateElement
  _v: (text: string) => VNode
  _self: Instance
  _data?: object
  _props?: object
  $parent?: Instance
  $options: { components?: Dictionary; computed?: object; methods?: object }
  $slots: Dictionary
  $scopedSlots?: Dictionary
  _vnode: VNode | null
}

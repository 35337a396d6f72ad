// The parts of Vue 2's vnodes and instances that the helpers rely on. Vue's own types leave most of them out.

export type Dictionary = Record<string, unknown>

export interface Data extends Dictionary {
  attrs?: Dictionary
  domProps?: Dictionary
  on?: Dictionary
  directives?: object[]
  hook?: {
    init?: (vnode: VNode) => void
    prepatch?: (old: VNode, next: VNode) => void
    postpatch?: (old: VNode) => void
  }
}

export interface VNode {
  tag?: string
  data?: Data
  children?: unknown[]
  key?: unknown
  elm?: Node
  text?: string
  isComment?: boolean
  ns?: string
  context?: Instance
  componentOptions?: { propsData?: Dictionary; children?: unknown[] }
  fnContext?: object
  asyncFactory?: object
}

export type CreateElement = (tag?: unknown, data?: Data, children?: unknown) => VNode

export interface Instance {
  $options: { methods?: object; render?: () => unknown; components?: Dictionary; _scopeId?: string }
  _render: () => VNode
  _update: (vnode: VNode, isHydrating?: boolean) => void
  _vnode?: VNode
  $createElement: CreateElement
  _self: Instance
  _data?: object
  _props?: object
  $parent?: Instance
  $slots: Dictionary
  $scopedSlots?: Dictionary
  $vnode?: VNode
}

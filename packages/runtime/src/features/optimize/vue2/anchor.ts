// An element that is a real vnode, and settles the drafts among its children when Vue patches it or anyone reads them.
//
// Vue 2 calls hooks only for a vnode with data, and adding data would change which vnodes it pairs. So an element with
// none learns of its old vnode only if it is a component's root.
import type { CreateElement, Data, Instance, VNode } from '../../../vue2/types.js'
import type { Child, VNodeOps } from '../draft.js'
import { settle } from '../settle.js'
import { stampOf } from '../slots-above.js'
import { isVuesH, VUE2, withVNodes } from './drafts.js'

interface State {
  /** The children as written, drafts included. */
  readonly written: unknown[]
  readonly slotsAbove: number
  children: unknown[] | undefined
  /** Vue was the first to read the children, so no other code has changed them. */
  isReusable: boolean
  /** Some have passed to the next vnode. Vue reads them once more, and if it is rendered again it makes its own. */
  isRetired: boolean
}

type Anchor = VNode & { _hewnAnchor?: State }

const NO_COMPONENTS: VNodeOps = { ...VUE2, skipsComponents: false }

function settleChildren(state: State, isReusable: boolean, old?: State): void {
  state.children = state.written.slice()
  state.isReusable = isReusable
  const before = old?.isReusable ? (old.children as Child[]) : undefined
  const hasReused = settle(state.children, before, old?.slotsAbove === state.slotsAbove ? VUE2 : NO_COMPONENTS)
  if (old) old.isRetired = hasReused
}

function init({ _hewnAnchor: state }: Anchor): void {
  if (state && !state.children) settleChildren(state, true)
}

function prepatch({ _hewnAnchor: old }: Anchor, { _hewnAnchor: state }: Anchor): void {
  if (state && !state.children) settleChildren(state, true, old)
}

/** `_update` is where a component patches its last root into the next. */
function followRoot(owner: Instance & { _hewnFollowsRoot?: boolean }): void {
  if (owner._hewnFollowsRoot) return
  const update = owner._update
  owner._hewnFollowsRoot = true
  owner._update = function (vnode, isHydrating) {
    if (this._vnode && !vnode.data && VUE2.isPair(this._vnode, vnode)) prepatch(this._vnode, vnode)
    update.call(this, vnode, isHydrating)
  }
}

const CHILDREN: PropertyDescriptor & ThisType<Required<Anchor>> = {
  configurable: true,
  enumerable: true,
  get() {
    const state = this._hewnAnchor
    if (!state.children) settleChildren(state, this.context._vnode === this)
    const { children } = state
    if (state.isRetired) Object.assign(state, { children: undefined, isReusable: false, isRetired: false })
    return children
  },
  set(children) {
    // It is absent while the fields are copied.
    if (this._hewnAnchor) Object.assign(this._hewnAnchor, { children, isReusable: false })
  },
}

function slotsAbove(owner: Instance | undefined): number {
  let sum = 0
  for (let vm = owner; vm; vm = vm.$parent) {
    const { $vnode: vnode } = vm
    const slots = vnode?.data?.scopedSlots as { $stable?: boolean } | undefined
    if (vnode?.componentOptions?.children || (slots && !slots.$stable)) sum += stampOf(vnode)
  }
  return sum
}

/** `isInSlots` is whether it is written in a component that has other slots too. Those are new with each render. */
export function anchor(
  h: CreateElement,
  tag: string,
  data: Data | undefined,
  children: unknown[],
  isInSlots?: boolean,
): VNode {
  if (!isVuesH(h)) return data ? h(tag, data, withVNodes(children)) : h(tag, withVNodes(children) as never)
  if (data) data.hook = { init, prepatch }
  const plain = h(tag, data, children)
  const owner = plain.context as Instance
  if (!data) followRoot(owner)
  // Turning a field into a getter would put the object into V8's slow mode.
  const vnode = Object.defineProperty(
    Object.create(Object.getPrototypeOf(plain) as object),
    'children',
    CHILDREN,
  ) as Anchor
  Object.assign(vnode, plain)._hewnAnchor = {
    written: plain.children as unknown[],
    slotsAbove: slotsAbove(owner) + (isInSlots ? stampOf(owner._vnode) : 0),
    children: undefined,
    isReusable: false,
    isRetired: false,
  }
  return vnode
}

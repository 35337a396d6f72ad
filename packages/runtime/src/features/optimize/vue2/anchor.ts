// An element that is a real vnode, and settles the drafts among its children when Vue patches it or anyone reads them.
//
// Vue 2 calls hooks only for a vnode with data, and adding data would change which vnodes it pairs. So an element with
// none learns of its old vnode only if it is a component's root.
import type { CreateElement, Data, Instance, VNode } from '../../../vue2/types.js'
import type { Child, VNodeOps } from '../draft.js'
import { lazyList, type Lazy } from '../lazy-list.js'
import { settle } from '../settle.js'
import { stampOf, type Place } from '../slots-above.js'
import { isVuesH, VUE2, withVNodes } from './drafts.js'

interface State extends Lazy {
  readonly vnode: VNode
  /** The children as written, drafts included. */
  readonly written: unknown[]
  readonly slotsAbove: number
  /** Serves as `vnode.children` until Vue patches them. */
  proxy: unknown[]
  children: unknown[] | undefined
  /** Vue was the first to read the children, so no other code has changed them. */
  isReusable: boolean
  /** Some have passed to the vnode that Vue is patching this one into. */
  isRetiring: boolean
}

type Anchor = VNode & { _hewnAnchor?: State }

const NO_COMPONENTS: VNodeOps = { ...VUE2, skipsComponents: false }

function settleChildren(state: State, isReusable: boolean, old?: State): unknown[] {
  const children = (state.vnode.children = state.children = state.written.slice())
  const before = old?.isReusable && old.vnode.children === old.children ? (old.children as Child[]) : undefined
  const hasReused = settle(children, before, old?.slotsAbove === state.slotsAbove ? VUE2 : NO_COMPONENTS)
  state.isReusable = isReusable
  if (old) old.isRetiring = hasReused
  return children
}

const read = (state: State): unknown[] =>
  state.children ?? settleChildren(state, state.vnode.context?._vnode === state.vnode)

/** Unless other code has read or replaced them. */
function prepatch(old: Anchor | undefined, { _hewnAnchor: state, children }: Anchor): void {
  if (state && children === state.proxy) settleChildren(state, true, old?._hewnAnchor)
}

const init = (vnode: VNode): void => prepatch(undefined, vnode)

/** User code may render the old vnode again, and it must then build its own children. */
function postpatch({ _hewnAnchor: old }: Anchor): void {
  if (!old?.isRetiring) return
  old.vnode.children = old.proxy
  old.children = undefined
  old.isReusable = old.isRetiring = false
}

/** `_update` is where a component patches its last root into the next. */
function followRoot(owner: Instance & { _hewnFollowsRoot?: boolean }): void {
  if (owner._hewnFollowsRoot) return
  const update = owner._update
  owner._hewnFollowsRoot = true
  owner._update = function (vnode, isHydrating) {
    const old = this._vnode
    if (old && !vnode.data && VUE2.isPair(old, vnode)) prepatch(old, vnode)
    update.call(this, vnode, isHydrating)
    if (old) postpatch(old)
  }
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

export function anchor(
  h: CreateElement,
  tag: string,
  data: Data | undefined,
  written: unknown[],
  place?: Place,
): VNode {
  if (!isVuesH(h) || typeof Proxy === 'undefined')
    return data ? h(tag, data, withVNodes(written)) : h(tag, withVNodes(written) as never)
  if (data) data.hook = { init, prepatch, postpatch }
  const vnode: Anchor = h(tag, data, written)
  const owner = vnode.context as Instance
  if (!data) followRoot(owner)
  const state: State = (vnode._hewnAnchor = {
    read,
    uses: 0,
    vnode,
    written: vnode.children as unknown[],
    slotsAbove: slotsAbove(owner) + (place === 'slots' ? stampOf(owner._vnode) : 0),
    proxy: written,
    children: undefined,
    isReusable: false,
    isRetiring: false,
  })
  vnode.children = state.proxy = lazyList(state)
  return vnode
}

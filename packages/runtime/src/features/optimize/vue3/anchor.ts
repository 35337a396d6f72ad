// An element that is a real vnode, and settles the drafts among its children when Vue patches it or anyone reads them.
import { Fragment, getCurrentInstance, vShow } from 'vue3'
import type { VNodeOps } from '../draft.js'
import { lazyList, type Lazy } from '../lazy-list.js'
import { stampOf, type Place } from '../slots-above.js'
import { VUE3 } from './drafts.js'
import { hasOwner, settleFor, slotsAbove, type Owned } from './owner.js'

type Hook = ((next: Owned, old: Owned) => void) & { anchor?: Anchor }

interface Anchor extends Lazy {
  readonly vnode: Owned
  /** The children as written, drafts included. */
  readonly written: unknown[]
  /** Serves as `vnode.children` until Vue patches them. */
  proxy: unknown[]
  readonly slotsAbove: number
  children: unknown[] | undefined
  /** A component has read the children as it rendered, and may have changed them. */
  isSeen: boolean
  /** How often Vue has mounted or patched them. A vnode and its clones share them, and may all be on the page. */
  uses: number
  /** What `vnode.children` gives next, once they have passed to another vnode. */
  retired: unknown
  /** For a fragment that a render returns. */
  lastRoot: Owned | undefined
}

const NO_COMPONENTS: VNodeOps = { ...VUE3, skipsComponents: false }

function settleChildren(anchor: Anchor, old: Anchor | undefined): boolean {
  anchor.children = anchor.written.slice()
  const ops = old?.slotsAbove === anchor.slotsAbove ? VUE3 : NO_COMPONENTS
  return settleFor(anchor.vnode, anchor.children, old?.children, ops)
}

function read(anchor: Anchor): unknown[] {
  const root = anchor.vnode.ctx?.subTree as Owned | undefined
  // Vue calls no hook of a fragment. But it patches a component's root against the last one.
  if (!anchor.children && root?.type === Fragment && root.children === anchor.proxy) {
    const { lastRoot } = anchor
    anchor.lastRoot = undefined
    settleAgainst(anchor, root, lastRoot?.type === Fragment && lastRoot.key === root.key ? lastRoot : undefined)
  }
  if (!anchor.children) {
    anchor.isSeen = !!getCurrentInstance()
    settleChildren(anchor, undefined)
  }
  return anchor.children as unknown[]
}

/** The anchor behind a vnode that is about to be replaced, if its children may be reused. */
function reusable({ props, children }: Owned): Anchor | undefined {
  const anchor = (props?.onVnodeBeforeUpdate as Hook | undefined)?.anchor
  const isIntact = !!anchor?.children && (children === anchor.proxy || children === anchor.children)
  return isIntact && !anchor.isSeen && anchor.uses === 1 ? anchor : undefined
}

/** One for all vnodes: V8 keeps accessors, and all that they hold, until its next full collection. */
const RETIRED: PropertyDescriptor & ThisType<Owned & { _hewnRetired: Anchor }> = {
  get() {
    const anchor = this._hewnRetired
    const { retired } = anchor
    anchor.retired = anchor.proxy
    return retired
  },
  set(children) {
    this._hewnRetired.retired = children
  },
}

/**
 * User code may render the old vnode again, and it must then build its own children. Vue's `patchChildren` still reads
 * the current ones once more.
 */
function retire(anchor: Anchor, old: Owned): void {
  const { vnode, proxy, children } = anchor
  anchor.children = undefined
  anchor.uses = 0
  if (old !== vnode) {
    old.children = children
    vnode.children = proxy
    return
  }
  anchor.retired = children
  Object.defineProperty(Object.assign(vnode, { _hewnRetired: anchor }), 'children', RETIRED)
}

/** A custom directive's hooks can read the old vnode before Vue does. */
const hasOwnDirective = ({ dirs }: Owned): boolean => !!dirs?.some(({ dir }) => dir !== vShow)

function settleAgainst(anchor: Anchor, next: Owned, old: Owned | undefined): void {
  const before = old && reusable(old)
  anchor.isSeen = false
  const hasReused = settleChildren(anchor, before)
  next.children = anchor.children
  if (hasReused && before) retire(before, old)
}

function beforeUpdate(anchor: Anchor, next: Owned, old: Owned): void {
  anchor.uses++
  if (anchor.children || next.children !== anchor.proxy) return
  const isAlone = next.props?.onVnodeBeforeUpdate === anchor.vnode.props?.onVnodeBeforeUpdate && !hasOwnDirective(next)
  settleAgainst(anchor, next, isAlone ? old : undefined)
}

export function anchor(vnode: Owned, place?: Place): Owned {
  const written = vnode.children as unknown[]
  if (!hasOwner(vnode) || vnode.props?.onVnodeBeforeUpdate) {
    settleFor(vnode, written)
    return vnode
  }
  const owner = vnode.ctx as NonNullable<Owned['ctx']>
  const state: Anchor = {
    vnode,
    written,
    read,
    proxy: written,
    slotsAbove: slotsAbove(owner) + (place === 'slots' ? stampOf(owner.subTree) : 0),
    children: undefined,
    isSeen: false,
    uses: 0,
    retired: undefined,
    lastRoot: vnode.type === Fragment ? owner.subTree : undefined,
  }
  state.proxy = lazyList(state)
  const hook: Hook = (next, old) => beforeUpdate(state, next, old)
  hook.anchor = state
  vnode.children = state.proxy
  // Vue then mounts a clone, as it does for a root that inherits attributes, and that is far cheaper to retire.
  if (place === 'root') vnode.el = undefined as never
  if (vnode.props) vnode.props.onVnodeBeforeUpdate = hook as never
  else vnode.props = { onVnodeBeforeUpdate: hook as never }
  return vnode
}

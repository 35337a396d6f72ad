// An element that is a real vnode, and settles the drafts among its children when Vue patches it or anyone reads them.
import { getCurrentInstance, vShow } from 'vue3'
import type { VNodeOps } from '../draft.js'
import { stampOf } from '../slots-above.js'
import { VUE3 } from './drafts.js'
import { hasOwner, settleFor, slotsAbove, type Owned } from './owner.js'

type Hook = ((next: Owned, old: Owned) => void) & { anchor?: Anchor }

interface Anchor {
  readonly vnode: Owned
  /** The children as written, drafts included. */
  readonly written: unknown[]
  /** Serves as `vnode.children` until Vue patches them. */
  readonly proxy: unknown[]
  readonly slotsAbove: number
  children: unknown[] | undefined
  /** A component has read the children as it rendered, and may have changed them. */
  isSeen: boolean
  /** How often Vue has mounted or patched them. A vnode and its clones share them, and may all be on the page. */
  uses: number
}

const NO_COMPONENTS: VNodeOps = { ...VUE3, skipsComponents: false }

function settleChildren(anchor: Anchor, old: Anchor | undefined): boolean {
  anchor.children = anchor.written.slice()
  const ops = old?.slotsAbove === anchor.slotsAbove ? VUE3 : NO_COMPONENTS
  return settleFor(anchor.vnode, anchor.children, old?.children, ops)
}

/** The proxy's target is a list that holds only the anchor. */
function childrenOf([anchor]: Anchor[]): unknown[] {
  if (!anchor.children) {
    anchor.isSeen = !!getCurrentInstance()
    settleChildren(anchor, undefined)
  }
  return anchor.children as unknown[]
}

const ON_DEMAND: ProxyHandler<Anchor[]> = {
  get: (target, key) => childrenOf(target)[key as never],
  set(target, key, value) {
    // Vue writes each child back as it mounts it.
    if (key === '0') target[0].uses++
    return Reflect.set(childrenOf(target), key, value)
  },
  has: (target, key) => key in childrenOf(target),
  deleteProperty: (target, key) => Reflect.deleteProperty(childrenOf(target), key),
  ownKeys: (target) => Reflect.ownKeys(childrenOf(target)),
  getOwnPropertyDescriptor: (target, key) => Object.getOwnPropertyDescriptor(childrenOf(target), key),
}

/** The anchor behind a vnode that is about to be replaced, if its children may be reused. */
function reusable({ props, children }: Owned): Anchor | undefined {
  const anchor = (props?.onVnodeBeforeUpdate as Hook | undefined)?.anchor
  const isIntact = !!anchor?.children && (children === anchor.proxy || children === anchor.children)
  return isIntact && !anchor.isSeen && anchor.uses === 1 ? anchor : undefined
}

/**
 * User code may render the old vnode again, and it must then build its own children. Vue's `patchChildren` still reads
 * the current ones once more.
 */
function retire(anchor: Anchor, old: Owned): void {
  const { vnode, proxy } = anchor
  let children: unknown = anchor.children
  anchor.children = undefined
  anchor.uses = 0
  if (old !== vnode) {
    old.children = children
    vnode.children = proxy
    return
  }
  Object.defineProperty(vnode, 'children', {
    get() {
      const given = children
      children = proxy
      return given
    },
    set: (given) => void (children = given),
  })
}

/** A custom directive's hooks can read the old vnode before Vue does. */
const hasOwnDirective = ({ dirs }: Owned): boolean => !!dirs?.some(({ dir }) => dir !== vShow)

function beforeUpdate(anchor: Anchor, next: Owned, old: Owned): void {
  anchor.uses++
  if (anchor.children || next.children !== anchor.proxy) return
  const isAlone = next.props?.onVnodeBeforeUpdate === anchor.vnode.props?.onVnodeBeforeUpdate && !hasOwnDirective(next)
  const before = isAlone ? reusable(old) : undefined
  anchor.isSeen = false
  const hasReused = settleChildren(anchor, before)
  next.children = anchor.children
  if (hasReused && before) retire(before, old)
}

/** `isInSlots` is whether it is written in a component that has other slots too. Those are new with each render. */
export function anchor(vnode: Owned, isInSlots?: boolean): Owned {
  const written = vnode.children as unknown[]
  if (!hasOwner(vnode) || vnode.props?.onVnodeBeforeUpdate) {
    settleFor(vnode, written)
    return vnode
  }
  const owner = vnode.ctx as NonNullable<Owned['ctx']>
  const target: Anchor[] = []
  const state: Anchor = {
    vnode,
    written,
    proxy: new Proxy(target, ON_DEMAND),
    slotsAbove: slotsAbove(owner) + (isInSlots ? stampOf(owner.subTree) : 0),
    children: undefined,
    isSeen: false,
    uses: 0,
  }
  target.push(state)
  const hook: Hook = (next, old) => beforeUpdate(state, next, old)
  hook.anchor = state
  vnode.children = state.proxy
  if (vnode.props) vnode.props.onVnodeBeforeUpdate = hook as never
  else vnode.props = { onVnodeBeforeUpdate: hook as never }
  return vnode
}

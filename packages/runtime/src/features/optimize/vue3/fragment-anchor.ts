// A fragment that settles the drafts among its children when they are first read.
//
// Vue calls no hook of a fragment. But its `processFragment` sets the new one's `el`, and `patchChildren` then reads the
// old children and the new.
import { hasOwner, settleFor, type Owned } from './owner.js'

interface State {
  /** The children as written, drafts included. */
  readonly written: unknown[]
  children: unknown[] | undefined
  el: unknown
  /** Vue was the first to read the children, so nobody has changed them. */
  isReusable: boolean
}

type Anchor = Owned & { _hewnAnchor: State }

/** The new fragment whose `el` has just been set, and the old one whose children were read after that. */
let starting: State | undefined
let before: State | undefined

function settleChildren(vnode: Anchor): unknown[] {
  const state = vnode._hewnAnchor
  state.isReusable = starting === state
  const old = state.isReusable && before?.isReusable && before.el === state.el ? before : undefined
  starting = before = undefined
  const children = state.written.slice()
  // User code may render the old vnode again, and it must then build its own children.
  if (settleFor(vnode, children, old?.children) && old) old.children = undefined
  return children
}

const EL: PropertyDescriptor & ThisType<Anchor> = {
  enumerable: true,
  get() {
    return this._hewnAnchor.el
  },
  set(el) {
    const state = this._hewnAnchor
    starting = state.children || state.el ? undefined : state
    before = undefined
    state.el = el
  },
}

const CHILDREN: PropertyDescriptor & ThisType<Anchor> = {
  enumerable: true,
  get() {
    const state = this._hewnAnchor
    if (starting && state.children) before = state
    return (state.children ??= settleChildren(this))
  },
  set(children) {
    this._hewnAnchor.children = children
    this._hewnAnchor.isReusable = false
  },
}

export function fragmentAnchor(vnode: Owned): Owned {
  const written = vnode.children as unknown[]
  if (!hasOwner(vnode)) {
    settleFor(vnode, written, undefined)
    return vnode
  }
  ;(vnode as Anchor)._hewnAnchor = { written, children: undefined, el: null, isReusable: false }
  return Object.defineProperties(vnode, { el: EL, children: CHILDREN })
}

// An element that is a real vnode, and settles the drafts among its children when they are first read.
//
// Vue 2 has no hook for a vnode with no data, and adding data would change which vnodes it pairs. But its `patchVnode`
// reads the new vnode's `elm`, then copies the old one's to it, and only then reads the children of both.
import { settle, type Child } from '../settle.js'
import { isVuesH, VUE2, withVNodes } from './drafts.js'
import type { CreateElement, Data, VNode } from '../../../vue2/types.js'

interface State {
  /** The children as written, drafts included. */
  readonly written: unknown[]
  children: unknown[] | undefined
  elm: unknown
  /**
   * Vue has started to patch it. If other code reads the children first, it may change them, so they are not reused.
   */
  isPatching: boolean
  /** The anchor that it is being patched against. */
  before: State | undefined
}

type Anchor = VNode & { _hewnAnchor: State }

/** The new anchor whose `elm` has just been read, and the old one's that was read after it. */
let starting: State | undefined
let candidate: State | undefined

function settleChildren(state: State): unknown[] {
  const { before } = state
  const children = state.written.slice()
  starting = candidate = state.before = undefined
  const hasReused = settle(children, before?.isPatching ? (before.children as Child[]) : undefined, VUE2)
  // User code may render the old vnode again, and it must then build its own children.
  if (hasReused && before) {
    before.children = undefined
    before.isPatching = false
  }
  return children
}

const ELM: PropertyDescriptor & ThisType<Anchor> = {
  configurable: true,
  enumerable: true,
  get() {
    const state = this._hewnAnchor
    if (!state.elm && !state.children) {
      state.isPatching = true
      starting = state
      candidate = undefined
    } else if (starting) candidate = state
    return state.elm
  },
  set(elm) {
    const state = this._hewnAnchor
    if (starting === state && candidate?.elm === elm) state.before = candidate
    starting = candidate = undefined
    state.elm = elm
  },
}

const CHILDREN: PropertyDescriptor & ThisType<Anchor> = {
  configurable: true,
  enumerable: true,
  get() {
    const state = this._hewnAnchor
    return (state.children ??= settleChildren(state))
  },
  set(children) {
    Object.defineProperty(this, 'children', { value: children, writable: true })
    this._hewnAnchor.children = []
    this._hewnAnchor.isPatching = false
  },
}

export function anchor(h: CreateElement, tag: string, data: Data | undefined, children: unknown[]): VNode {
  if (!isVuesH(h)) return data ? h(tag, data, withVNodes(children)) : h(tag, withVNodes(children) as never)
  const vnode = h(tag, data, children) as Anchor
  const written = vnode.children as unknown[]
  vnode._hewnAnchor = { written, children: undefined, elm: undefined, isPatching: false, before: undefined }
  Object.defineProperty(vnode, 'elm', ELM)
  return Object.defineProperty(vnode, 'children', CHILDREN)
}

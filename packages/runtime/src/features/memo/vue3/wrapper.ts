import { createVNode, getCurrentInstance, withCtx, type FunctionalComponent, type VNode } from 'vue3'
import { createMemo, refresh, type Draw, type Cached, type Memo, type ReadOuter } from '../memo.js'
import type { Slotted } from '../../../vue3/slotted.js'

/** Attributes fall through a wrapper, so its prop has a name that none of them has. */
export interface WrapperProps {
  hewnMemo: Memo<VNode>
}

type Wrapper = FunctionalComponent<WrapperProps>

/** Keyed by `emit`, the only per-instance object that a functional component receives. */
const cacheByInstance = /* @__PURE__ */ new WeakMap<object, Cached<VNode>>()

/** Each site has a wrapper of its own, so that Vue never pairs two different elements. */
const wrappers: Record<string, Wrapper | undefined> = {}

function createWrapper(): Wrapper {
  // A functional component never shows up as a `$parent`.
  const Memo: Wrapper = ({ hewnMemo }, { emit }) => {
    const cached = refresh(cacheByInstance.get(emit), hewnMemo)
    cacheByInstance.set(emit, cached)
    // Vue copies a mounted vnode, and patches the copy in full, unless it has this field.
    return Object.assign(cached.content, { memo: cached.deps })
  }
  Memo.props = ['hewnMemo']
  return Memo
}

/** `v-memo`, and `v-once` with no dependencies. */
export function memo(
  site: string,
  deps: unknown[],
  draw: Draw<VNode>,
  readOuter?: ReadOuter,
  drawsNow?: boolean,
): VNode {
  // The content belongs to the component that is rendering now, or else to the one that is being set up.
  const drawAsOwner = withCtx(withCtx(draw), getCurrentInstance()) as Draw<VNode>
  const hewnMemo = createMemo(site, deps, drawAsOwner, readOuter, drawsNow)
  const vnode: VNode & Slotted = createVNode((wrappers[site] ??= createWrapper()), {
    key: hewnMemo.key as PropertyKey,
    hewnMemo,
  })
  if (hewnMemo.slot) vnode._hewnSlot = hewnMemo.slot as string
  return vnode
}

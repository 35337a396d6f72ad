import { createVNode, Fragment, getCurrentInstance, isProxy, normalizeClass, normalizeStyle, type VNode } from 'vue3'

type Cache = Record<string, VNode>
type Block = VNode & { dynamicChildren?: VNode[] }

const CACHED = -1
const BAIL = -2

/** The static vnodes of the instance that is rendering. */
export function renderCache(): Cache {
  const instance = (getCurrentInstance() || {}) as { _hewnCache?: Cache }
  return instance._hewnCache || (instance._hewnCache = {})
}

/** Caches a static vnode. As an empty block it is skipped even where its parent compares all children. */
export function hoist(cache: Cache, site: string, vnode: Block): VNode {
  vnode.patchFlag = CACHED
  vnode.dynamicChildren = []
  return (cache[site] = vnode)
}

function collect(children: VNode['children'], dynamic: VNode[]): VNode[] {
  if (Array.isArray(children)) {
    for (const child of children as VNode[]) {
      const flag = child.patchFlag
      if (flag === CACHED) continue
      if (flag) dynamic.push(child)
      if (flag !== BAIL) collect(child.children, dynamic)
    }
  }
  return dynamic
}

/**
 * Makes a block of a tree whose structure is fixed. Vue's `openBlock` would also collect every vnode that
 * the user's expressions make on the way.
 */
export function block(vnode: Block): VNode {
  vnode.dynamicChildren = collect(vnode.children, [])
  return vnode
}

/** Children as one string if they are all text, which saves their vnodes. */
export function content(children: unknown[]): unknown {
  let joined = ''
  for (const child of children) {
    if (typeof child !== 'string' && typeof child !== 'number') return children
    joined += child
  }
  return joined
}

/** The fragment that Vue would make of a list, with a key that keeps it from being matched with another. */
export const keyedList = (site: string, list: unknown): unknown =>
  Array.isArray(list) ? createVNode(Fragment, { key: site }, list) : list

/** A class as `createVNode` leaves it: one that is absent stays so, and sets no empty attribute. */
export const classOf = (value: unknown): unknown => (value && typeof value !== 'string' ? normalizeClass(value) : value)

/** A style as `createVNode` leaves it. A reactive one is copied, or a change in it would go unseen. */
export const styleOf = (value: unknown): unknown =>
  value && typeof value === 'object' ? normalizeStyle(isProxy(value) ? [value] : value) : value

import { remember } from '../shared/memo.js'
import type { VNode } from './types.js'
import { currentInstance } from './vue.js'

/** `v-memo`, and `v-once` with no dependencies. */
export function memo(site: string, deps: unknown[], create: () => VNode, key?: unknown): VNode {
  const vm = currentInstance()
  if (!vm) return create()
  return remember(vm, vm._vnode, site, key, deps, (uniqueKey) => {
    const vnode = create()
    // Patching it against another element would rewire its listeners.
    if (vnode && vnode.tag && vnode.key == null) vnode.key = uniqueKey
    return vnode
  })
}

import { cloneVNode, getCurrentInstance, type VNode } from 'vue3'
import { remember, type MemoHost } from '../shared/memo.js'

/** `v-memo`, and `v-once` with no dependencies. */
export function memo(site: string, deps: unknown[], create: () => VNode, key?: unknown): VNode {
  const instance = getCurrentInstance()
  if (!instance) return create()
  return remember(instance as MemoHost, instance.subTree, site, key, deps, (uniqueKey) => {
    const made = create()
    // With no key, the same vnode could be patched in a new place while its old place still needs it.
    const vnode: VNode & { memo?: unknown } = made.key == null ? cloneVNode(made, { key: uniqueKey }) : made
    // Vue clones a mounted vnode unless it has this field, and skips only the identical one.
    vnode.memo = deps
    return vnode
  })
}

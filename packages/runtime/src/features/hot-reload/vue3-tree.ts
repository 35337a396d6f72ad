// The vnodes that are on the page.
import type { ComponentInternalInstance as Instance, VNode } from 'vue3'

export const rootVNodes = (): VNode[] =>
  (Array.from(document.querySelectorAll('*')) as { _vnode?: VNode }[]).flatMap((one) => one._vnode ?? [])

/** Those that the same component patches. */
function childrenOf({ suspense, component, children }: VNode): VNode[] {
  const all = suspense ? [suspense.activeBranch, suspense.pendingBranch] : component ? [] : children
  return Array.isArray(all) ? (all as (VNode | null)[]).flatMap((one) => one ?? []) : []
}

const withDescendants = (vnode: VNode): VNode[] => [vnode].concat(childrenOf(vnode).flatMap(withDescendants))

export function mountedInstances(): Instance[] {
  const found = new Set<Instance & { __v_cache?: Map<unknown, VNode> }>()
  const add = (root: VNode | null): void =>
    (root ? withDescendants(root) : []).forEach(({ component }) => component && found.add(component))
  rootVNodes().forEach(add)
  found.forEach(({ subTree, __v_cache: cache }) => {
    add(subTree)
    cache?.forEach(add)
  })
  return Array.from(found)
}

/** Has Vue make these elements or components anew. Gives whether there were any. */
export function replaceVNodes(test: (vnode: VNode) => boolean): boolean {
  function mark(vnode: VNode & { _hewnCell?: unknown }): boolean {
    const isStale = test(vnode)
    if (isStale) vnode.key = `replaced ${Math.random()}`
    const holdsStale = isStale || childrenOf(vnode).filter(mark).length > 0
    // `optimize` would reuse it.
    if (holdsStale) vnode._hewnCell = undefined
    return holdsStale
  }
  const found = mountedInstances().filter(({ subTree }) => subTree && mark(subTree))
  for (const instance of found) if (!instance.isUnmounted) instance.effect.run()
  return found.length > 0
}

/** What an element's directives have set it up with. One that is a function gets a new object in each render. */
const setUpOf = ({ dirs }: VNode): unknown[] =>
  (dirs ?? []).flatMap(({ dir, modifiers }) => [dir.mounted ?? dir, Object.keys(modifiers ?? {}).join()])

/**
 * Vue takes an element's directives never to change. Call this before an edit is rendered, and its result after, to
 * replace each element that has others now.
 */
export function followDirectives(): () => void {
  const before = new Map<unknown, unknown[]>()
  const vnodes = mountedInstances().flatMap(({ subTree }) => (subTree ? withDescendants(subTree) : []))
  for (const vnode of vnodes.filter(({ type }) => typeof type === 'string')) {
    before.set(vnode.el, setUpOf(vnode))
    // Vue reads the old value of each new directive by its index.
    vnode.dirs &&= new Proxy(vnode.dirs, {
      get: (all, key) => all[key as never] ?? (/^\d/.test(String(key)) ? {} : undefined),
    })
  }
  return () => {
    replaceVNodes((vnode) => {
      const earlier = typeof vnode.type === 'string' && before.get(vnode.el)
      const now = setUpOf(vnode)
      return !!earlier && (earlier.length !== now.length || now.some((one, index) => one !== earlier[index]))
    })
  }
}

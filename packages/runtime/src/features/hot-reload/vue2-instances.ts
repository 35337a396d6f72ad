// Makes Vue 2 replace a component's old instances with new ones.
import type { Options } from '../../shared/component-options.js'

interface VNode {
  data?: { keepAlive?: boolean }
  children?: VNode[]
  componentInstance?: Instance
  /** The options of the functional component that returned it. */
  fnOptions?: Options
}

interface KeepAlive {
  cache: Record<string, { componentInstance?: Instance } | null>
  keys: unknown[]
}

export interface Instance {
  $root: Instance
  $children: Instance[]
  $options: { parent?: unknown }
  $vnode?: VNode
  _vnode?: VNode
  _directInactive: boolean
  _isDestroyed: boolean
  $forceUpdate: () => void
  $destroy: () => void
  $on: (event: string, listener: () => void) => void
}

/** `keep-alive` would hand the old instance to the new vnode, or keep it for good. */
export function evict(vm: Instance): void {
  const data = vm.$vnode?.data
  const keeper = vm.$options.parent as Partial<KeepAlive> | undefined
  if (!data?.keepAlive || !keeper?.cache || !keeper.keys) return
  const { cache } = keeper
  for (const key in cache) if (cache[key]?.componentInstance === vm) cache[key] = null
  keeper.keys = keeper.keys.filter((key) => cache[key as string])
  data.keepAlive = false
  if (vm._directInactive) vm.$destroy()
}

/** Re-renders the whole tree: a slot runs in another component's render, so any of them may have made the vnode. */
export function renderAgain(vm: Instance): void {
  vm.$forceUpdate()
  vm.$children.forEach(renderAgain)
}

/** Whether the tree holds what a functional component with one of these options returned. */
export function showsFunctional(vnode: VNode | undefined, options: Set<unknown>): boolean {
  if (!vnode) return false
  const below = (vnode.children || []).concat(vnode.componentInstance?._vnode || [])
  return options.has(vnode.fnOptions) || below.some((child) => showsFunctional(child, options))
}

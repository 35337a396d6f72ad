// Only code that an earlier release compiled uses these.
import { createVNode, Fragment, getCurrentInstance, type VNode } from 'vue3'

type Cache = (VNode | VNode[])[]
type Block = VNode & { dynamicChildren?: VNode[]; staticCount?: number }

const STATEFUL_COMPONENT = 4
const PROPS = 8
const CACHED = -1
const BAIL = -2

/** The static vnodes of one render function, on the instance that is rendering. */
export function renderCache(name: string): Cache {
  const instance = (getCurrentInstance() || {}) as { _hewnCaches?: Record<string, Cache> }
  const caches = instance._hewnCaches || (instance._hewnCaches = {})
  return caches[name] || (caches[name] = [])
}

/** Caches static vnodes. As empty blocks they are skipped even where their parent compares all its children. */
export function hoist(cache: Cache, index: number, create: () => VNode | VNode[]): VNode | VNode[] {
  // In a function of their own, they leave the render function small enough for the engine to optimise.
  const vnodes = create()
  const run = ([] as Block[]).concat(vnodes)
  // Vue reads this field only on another kind of vnode.
  run[0].staticCount = run.length
  for (const vnode of run) {
    vnode.patchFlag = CACHED
    vnode.dynamicChildren = []
  }
  return (cache[index] = vnodes)
}

const NO_PROPS: string[] = []

/** Tells Vue which props of a component in a block can change, if the tag has turned out to be one with stable slots. */
export function flagProps(vnode: VNode & { dynamicProps?: string[] }, dynamicProps = NO_PROPS): VNode {
  const slots = vnode.children as { $stable?: boolean } | null
  vnode.patchFlag = vnode.shapeFlag & STATEFUL_COMPONENT && (!slots || slots.$stable) ? PROPS : BAIL
  vnode.dynamicProps = dynamicProps
  return vnode
}

function collect(children: VNode['children'], dynamic: VNode[] | undefined): VNode[] | undefined {
  if (Array.isArray(children)) {
    for (let index = 0; index < children.length;) {
      const child = children[index] as Block
      const flag = child.patchFlag
      index += child.staticCount || 1
      if (flag === CACHED) continue
      // The first `push` to an empty list would reserve room for many more.
      if (flag && dynamic) dynamic.push(child)
      else if (flag) dynamic = [child]
      if (flag !== BAIL) dynamic = collect(child.children, dynamic)
    }
  }
  return dynamic
}

/**
 * Makes a block of a tree whose structure is fixed. Vue's `openBlock` would also collect every vnode that
 * the user's expressions make on the way.
 */
export function block(vnode: Block): VNode {
  vnode.dynamicChildren = collect(vnode.children, undefined) || []
  return vnode
}

/** Children as one string if they are all text, which saves their vnodes. */
export function content(children: unknown[]): unknown {
  if (children.length === 1 && typeof children[0] === 'string') return children[0]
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

import type { CreateElement, Data, Dictionary, Instance, VNode } from './types.js'

type CreateTag = (tag: string, data?: Data, children?: unknown[]) => VNode

/** What an optimised render function builds its vnodes with. */
export interface Optimizer {
  /** Static vnodes and constant data, by site. */
  cache: Dictionary
  /** Any element whose children need no normalising. */
  element: CreateTag
  /** The same for an HTML element that only Vue will see. It skips the lookups of `createElement`. */
  html: CreateTag
  text: (text: string) => unknown
  /** An element whose children are probably all text. */
  content: (create: CreateTag, tag: string, data: Data | undefined, children: unknown[]) => VNode
  /** Caches a static vnode. */
  keep: (site: string, vnode: VNode) => VNode
  /** A static HTML vnode for one row of a list: its own root, with shared children. */
  copy: (vnode: VNode) => VNode
  /** Marks scoped slots that never force their component to render. */
  stable: (site: string, slots: object, isStable?: boolean) => object
}

// Vue skips a static clone whose key is unchanged.
function markStatic(vnode: VNode, key: unknown): VNode {
  vnode.key = key
  vnode.isStatic = vnode.isCloned = true
  return vnode
}

function create(h: CreateElement, vm?: Instance): Optimizer {
  const cache: Dictionary = {}
  const Node = vm && (vm._v('').constructor as new (...args: unknown[]) => VNode)
  const html: CreateTag = Node ? (tag, data, children) => new Node(tag, data, children, undefined, undefined, vm) : h
  const text = vm ? vm._v : String
  return {
    cache,
    element: vm ? vm._c : h,
    html,
    text,
    content(create, tag, data, children) {
      let joined = ''
      for (const child of children) {
        if (typeof child !== 'string' && typeof child !== 'number') return h(tag, data, children)
        joined += child
      }
      return create(tag, data, joined ? [text(joined)] : [])
    },
    keep: (site, vnode) => (vm ? (cache[site] = markStatic(vnode, site)) : vnode),
    copy: (vnode) => (vm ? markStatic(html(vnode.tag as string, vnode.data, vnode.children), vnode.key) : vnode),
    stable(site, slots, isStable) {
      // Not enumerable: a wrapper that copies the slots and adds its own must not inherit the promise.
      if (vm && isStable !== false)
        Object.defineProperty(Object.defineProperty(slots, '$stable', { value: true }), '$key', { value: site })
      return slots
    },
  }
}

/**
 * The instance's optimizer. It is kept on the instance's `h`, and so goes when the instance does. If `h` is
 * not that instance's own, as in a functional component, each step falls back to the plain form.
 */
export function optimizer(h: CreateElement & { _hewn?: Optimizer }, vm?: Instance): Optimizer {
  return vm && vm.$createElement === h ? h._hewn || (h._hewn = create(h, vm._self)) : create(h)
}

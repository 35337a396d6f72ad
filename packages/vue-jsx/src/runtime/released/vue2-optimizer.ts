// Only code that an earlier release compiled uses this.
import type { CreateElement, Data, Dictionary, Instance, VNode } from '../vue2/types.js'
import { isTracked } from './tracked.js'

type CreateTag = (tag: string, data?: Data, children?: unknown[]) => VNode

/** What an optimised render function builds its vnodes with. */
export interface Optimizer {
  /** Static vnodes and constant data. */
  cache: unknown[]
  /** Any element whose children need no normalising. */
  element: CreateTag
  /** The same for an HTML element that only Vue will see. It skips the lookups of `createElement`. */
  html: CreateTag
  text: (text: string) => unknown
  /** An element whose children are probably all text. */
  content: (create: CreateTag, tag: string, data: Data | undefined, children: unknown[]) => VNode
  /** Caches static vnodes. */
  keep: (index: number, vnodes: VNode | VNode[]) => VNode | VNode[]
  /** A static HTML vnode for one row of a list: its own root, with shared children. */
  copy: (vnode: VNode) => VNode
  /** Marks scoped slots that need not force their component to render, if what they read from `this` is tracked. */
  stable: (key: string, slots: Dictionary, reads?: string[]) => object
}

// Inherited and not enumerable: a wrapper that copies the slots and adds its own must not copy the promise.
const STABLE = /* @__PURE__ */ Object.defineProperty({}, '$stable', { value: true })

// Vue skips a static clone whose key is unchanged.
function markStatic(vnode: VNode, key: unknown): VNode {
  vnode.key = key
  vnode.isStatic = vnode.isCloned = true
  return vnode
}

function create(h: CreateElement, name: string, vm?: Instance): Optimizer {
  const cache: unknown[] = []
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
    keep(index, vnodes) {
      if (vm)
        ([] as VNode[])
          .concat((cache[index] = vnodes))
          .forEach((vnode, place) => markStatic(vnode, name + [index, place]))
      return vnodes
    },
    copy: (vnode) => (vm ? markStatic(html(vnode.tag as string, vnode.data, vnode.children), vnode.key) : vnode),
    stable(key, slots, reads) {
      if (!vm || (reads && !isTracked(vm, reads))) return slots
      const marked = Object.create(STABLE) as Dictionary
      for (const name in slots) marked[name] = slots[name]
      marked.$key = key
      return marked
    },
  }
}

/**
 * The optimizer for one render function. It is kept on the instance's `h`, and so goes when the instance does. If `h` is
 * not that instance's own, as in a functional component, each step falls back to the plain form.
 */
export function optimizer(
  h: CreateElement & Record<string, Optimizer>,
  vm: Instance | undefined,
  name: string,
): Optimizer {
  return vm && vm.$createElement === h ? h[name] || (h[name] = create(h, name, vm._self)) : create(h, name)
}

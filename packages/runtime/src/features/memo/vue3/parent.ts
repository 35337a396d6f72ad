// A component whose children may have `v-once` or `v-memo`. It sees their real tags, and its instance keeps their content.
import { cloneVNode, createVNode, Fragment, isVNode, mergeProps, type VNode } from 'vue3'
import { cacheChild, type CachedChildren, type Memo } from '../memo.js'
import { copyForParent } from './copy.js'
import type { WrapperProps } from './wrapper.js'

type Slot = (...args: unknown[]) => unknown
type Slots = Record<string, unknown>

/** Vue's `ShapeFlags.COMPONENT` */
const IS_COMPONENT = 6

/** For each instance, by the slot's name. */
const cacheByInstance = /* @__PURE__ */ new WeakMap<object, Map<string, CachedChildren<VNode>>>()

const memoOf = (child: unknown): Memo<VNode> | undefined =>
  isVNode(child) ? (child.props as Partial<WrapperProps> | null)?.hewnMemo : undefined

function unwrap(children: unknown, before: CachedChildren<VNode> | undefined, next: CachedChildren<VNode>): unknown {
  /** As in Vue, a child is known by its key in its list, or else by its index. */
  function visit(child: unknown, list: string, index: number): unknown {
    const key = isVNode(child) ? child.key : null
    const cacheSlot = key === null ? `${list}/${index}` : list
    const memo = memoOf(child)
    if (memo) return copyForParent(cacheChild(memo, cacheSlot + memo.site, before, next).content)
    if (Array.isArray(child)) return child.map((one, at) => visit(one, cacheSlot, at))
    if (!isVNode(child) || child.type !== Fragment || !holdsMemo(child)) return child
    const inner = visit(child.children, key === null ? cacheSlot : `${list}/key ${String(key)}`, 0)
    return createVNode(Fragment, child.props, inner)
  }
  return visit(children, '', 0)
}

function holdsMemo(child: unknown): boolean {
  if (Array.isArray(child)) return child.some(holdsMemo)
  return isVNode(child) && (child.type === Fragment ? holdsMemo(child.children) : !!memoOf(child))
}

type Keep = (slotName: string, content: unknown) => unknown

/**
 * `KeepAlive` needs a list, which a `Transition` reads before Vue has paired anything. So its content is drawn each
 * time. This gives the function that then swaps in what has been kept.
 */
function drawList(list: unknown[]): (keep: Keep) => void {
  const wrappers = list.slice()
  const drawn = wrappers.map((child, index) => {
    const memo = memoOf(child)
    if (!memo) return undefined
    const content = memo.draw()
    memo.draw = () => content
    return (list[index] = cloneVNode(content))
  })
  return (keep) =>
    (keep('default', wrappers) as VNode[]).forEach((kept, index) => {
      const vnode = drawn[index]
      if (vnode && vnode.type === kept.type) Object.assign(vnode, { props: kept.props, children: kept.children })
    })
}

/**
 * A scoped slot may render a different row on each call, and only Vue's diff can match those. So it keeps its wrappers.
 */
function keepingSlots(given: Slots, keep: Keep): Slots {
  const slots = Object.assign({}, given)
  for (const name of Object.keys(slots)) {
    const slot = slots[name]
    if (typeof slot !== 'function') continue
    const keeping: Slot = (...args) => {
      const content: unknown = slot(...args)
      return Object.keys(args[0] ?? {}).length > 0 ? content : keep(name, content)
    }
    slots[name] = Object.assign(keeping, slot)
  }
  return slots
}

export function memoParent(vnode: VNode): VNode {
  const { children } = vnode
  const isList = Array.isArray(children)
  if (!(vnode.shapeFlag & IS_COMPONENT) || !children || (isList && !children.some(memoOf))) return vnode
  /** Known once Vue has paired the vnode with an instance. A slot that is called before that draws its content anew. */
  let bySlot: Map<string, CachedChildren<VNode>> | undefined
  const swapInKept = isList ? drawList(children) : undefined

  function onPaired({ component }: VNode): void {
    bySlot = cacheByInstance.get(component as object) ?? new Map<string, CachedChildren<VNode>>()
    cacheByInstance.set(component as object, bySlot)
    swapInKept?.(keep)
  }

  function keep(name: string, content: unknown): unknown {
    const next: CachedChildren<VNode> = new Map()
    const unwrapped = holdsMemo(content) ? unwrap(content, bySlot?.get(name), next) : content
    bySlot?.set(name, next)
    return unwrapped
  }

  vnode.props = mergeProps(vnode.props ?? {}, { onVnodeBeforeMount: onPaired, onVnodeBeforeUpdate: onPaired })
  if (!isList) vnode.children = keepingSlots(children as Slots, keep) as VNode['children']
  return vnode
}

// A component whose children may have `v-once` or `v-memo`. It sees their real tags, and its instance keeps their content.
import { cloneVNode, createVNode, Fragment, isVNode, mergeProps, type VNode } from 'vue3'
import { cacheChild, type CachedChildren, type Memo } from '../memo.js'
import type { WrapperProps } from './wrapper.js'

type Slot = (...args: unknown[]) => unknown
type Slots = Record<string, unknown>
type Skip = (next: VNode, old: VNode) => void

/** Vue's `ShapeFlags.COMPONENT` */
const IS_COMPONENT = 6

/** For each instance, by the slot's name. */
const cacheByInstance = /* @__PURE__ */ new WeakMap<object, Map<string, CachedChildren<VNode>>>()

const skips = /* @__PURE__ */ new WeakMap<VNode, Skip>()

const memoOf = (child: unknown): Memo<VNode> | undefined =>
  isVNode(child) ? (child.props as Partial<WrapperProps> | null)?.hewnMemo : undefined

function copy<Child>(child: Child, props?: VNode['props']): Child {
  if (Array.isArray(child)) return child.map((one) => copy(one)) as Child
  if (!isVNode(child)) return child
  const vnode = cloneVNode(child, props)
  if (Array.isArray(vnode.children)) vnode.children = copy(vnode.children)
  return vnode as Child
}

/** A vnode hook for the copies of one cached element. When Vue patches one copy into another, it skips the children. */
function createSkip(): Skip {
  return function skip(next, old) {
    if (!Array.isArray(old.children) || ![old.props?.onVnodeBeforeUpdate].flat().includes(skip)) return
    next.children = old.children.map((child) => Object.assign(child as VNode, { memo: true }))
  }
}

/** The parent may put the content anywhere, and more than once, so it gets a copy. */
function copyForParent(content: VNode): VNode {
  if (typeof content.type !== 'string') return copy(content)
  if (!skips.has(content)) skips.set(content, createSkip())
  return copy(content, { onVnodeBeforeUpdate: skips.get(content) })
}

function unwrap(children: unknown, before: CachedChildren<VNode> | undefined, next: CachedChildren<VNode>): unknown {
  /** As in Vue, a child is identified by its key within its list, or else by its index. */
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

/** `KeepAlive` is given a list. A `Transition` around it calls the slot too, and must get the very same vnode. */
function toSlot(list: unknown[], keep: Keep): Slot {
  let content: unknown
  return () => (content ??= keep('default', list.length === 1 ? list[0] : list))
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
  if (!(vnode.shapeFlag & IS_COMPONENT) || !children || (isList && !holdsMemo(children))) return vnode
  /** Set once the vnode has an instance. A slot that is called before that renders with no cache. */
  let bySlot: Map<string, CachedChildren<VNode>> | undefined

  function onPaired({ component }: VNode): void {
    bySlot = cacheByInstance.get(component as object) ?? new Map<string, CachedChildren<VNode>>()
    cacheByInstance.set(component as object, bySlot)
  }

  function keep(name: string, content: unknown): unknown {
    const next: CachedChildren<VNode> = new Map()
    const unwrapped = holdsMemo(content) ? unwrap(content, bySlot?.get(name), next) : content
    bySlot?.set(name, next)
    return unwrapped
  }

  vnode.props = mergeProps(vnode.props ?? {}, { onVnodeBeforeMount: onPaired, onVnodeBeforeUpdate: onPaired })
  if (isList) return createVNode(vnode.type as never, vnode.props, { default: toSlot(children, keep) })
  vnode.children = keepingSlots(children as Slots, keep) as VNode['children']
  return vnode
}

// `:slotted` on Vue 3. A template's `<slot>` makes a fragment that names the scope, and Vue marks all that is in it.
import { createVNode, Fragment, isVNode, type VNode, type VNodeArrayChildren } from 'vue3'
import { idOf, type Scope } from './scope.js'

/** `ctx` is the component in which a vnode is written. */
type Owned = VNode & { ctx?: unknown; slotScopeIds?: string[] | null }

/** Vue sets `_n` on a slot that a component has received. */
type Slot = ((...args: unknown[]) => unknown) & { _n?: boolean }

/** A vnode that was made outside any render, as in a constant, has no owner and says nothing. */
const isSlotContent = (list: unknown[], owner: unknown): boolean =>
  list.every((child) => isVNode(child) && (child as Owned).ctx !== owner) && list.some((child) => (child as Owned).ctx)

/** Vue makes a fragment of any list among children, so making it here changes nothing else. */
function markList(list: unknown[], owner: unknown, id: string): unknown {
  if (!isSlotContent(list, owner)) return markListsIn(list, owner, id)
  const fragment: Owned = createVNode(Fragment, null, list.slice())
  fragment.slotScopeIds = [`${id}-s`]
  return fragment
}

function markListsIn(children: unknown, owner: unknown, id: string): unknown {
  if (!Array.isArray(children) || !children.some(Array.isArray)) return children
  return children.map((child) => (Array.isArray(child) ? markList(child, owner, id) : child))
}

/** Makes a list again of slot content that was spread. A component may look at each of its children, so it keeps them. */
export function regrouped(vnode: Owned): VNode {
  const { type, children, ctx } = vnode
  if ((typeof type !== 'string' && type !== Fragment) || !Array.isArray(children)) return vnode
  const grouped: VNodeArrayChildren = []
  let list: VNodeArrayChildren | undefined
  children.forEach((child) => {
    if (!isSlotContent([child], ctx)) list = undefined
    else if (!list) grouped.push((list = []))
    ;(list ?? grouped).push(child)
  })
  vnode.children = grouped
  return vnode
}

/** Marks the slot content among the children of an element, a fragment or a component. */
export function slotted(vnode: Owned, scope: Scope): VNode {
  const id = idOf(scope, '__scopeId')
  const { children, ctx } = vnode
  if (!id || !children) return vnode
  const slot = (children as { default?: Slot }).default
  if (typeof slot !== 'function') vnode.children = markListsIn(children, ctx, id) as VNode['children']
  else if (!slot._n) {
    const marking: Slot = (...args) => markListsIn(slot(...args), ctx, id)
    vnode.children = Object.assign({}, children, { default: marking })
  }
  return vnode
}

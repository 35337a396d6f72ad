// A parent may put kept content anywhere, and more than once, so it gets a copy each time.
// All copies share one object of props, with a hook of their own. By that, Vue's patch of one against another does nothing.
import { cloneVNode, isVNode, type ObjectDirective, type VNode } from 'vue3'

const originals = /* @__PURE__ */ new WeakMap<VNode, VNode>()

function copy<Child>(child: Child): Child {
  if (Array.isArray(child)) return child.map(copy) as Child
  if (!isVNode(child)) return child
  const vnode = cloneVNode(child)
  if (Array.isArray(vnode.children)) vnode.children = copy(vnode.children)
  return vnode as Child
}

const withoutUpdates = ({ beforeUnmount, unmounted }: ObjectDirective): ObjectDirective => ({
  beforeUnmount,
  unmounted,
})

function ofElement(content: VNode): VNode {
  function skip(next: VNode, old: VNode): void {
    if (![old.props?.onVnodeBeforeUpdate].flat().includes(skip)) return
    next.dirs &&= next.dirs.map((one) => Object.assign({}, one, { dir: withoutUpdates(one.dir) }))
    if (Array.isArray(old.children))
      next.children = old.children.map((child) => Object.assign(child as VNode, { memo: true }))
  }
  return cloneVNode(content, { onVnodeBeforeUpdate: skip })
}

/** With `$stable`, only other props make Vue render a component again. It then leaves the slots that have gone. */
function ofComponent(content: VNode): VNode {
  const { children } = content
  if (!children || typeof children !== 'object' || Array.isArray(children)) return content
  function dropOldSlots({ component }: VNode): void {
    const slots = component?.slots ?? {}
    for (const name of Object.keys(slots)) if (!(name in (children as object))) delete slots[name]
  }
  const vnode = cloneVNode(content, { onVnodeBeforeUpdate: dropOldSlots })
  vnode.children = Object.assign({}, children, { $stable: true })
  return vnode
}

export function copyForParent(content: VNode): VNode {
  const prepare = typeof content.type === 'string' ? ofElement : ofComponent
  if (!originals.has(content)) originals.set(content, prepare(content))
  return copy(originals.get(content) as VNode)
}

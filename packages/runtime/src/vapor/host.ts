// The functional component through which Vapor draws a vnode.
import type { VNode } from 'vue3'
import { isObject } from '../shared/is-object.js'
import { createComponent, isVaporComponent, unmountWithScope, type Block } from './vue.js'

interface Named {
  readonly displayName?: string
  readonly name?: string
  readonly __name?: string
  readonly __asyncResolved?: Named
}

function renderVNode(props: { vnode: VNode }, context: object): VNode {
  if (!isVaporComponent(context)) return props.vnode
  throw new Error(
    "[hewn] A Vapor component has met a vnode, or a component with vnodes. Call app.use(vaporInteropPlugin), or write 'use vapor' at the top of the helper that made it.",
  )
}

function nameOf(type: Named): string | undefined {
  const { displayName, name, __name } = type.__asyncResolved ?? type
  return displayName || name || __name
}

const hosts = /*#__PURE__*/ new WeakMap<object, object>()

/** `KeepAlive` sees only the host, and goes by its identity and its name. So each component has its own. */
function hostOf(type: unknown): object {
  const component: object = isObject(type) ? type : renderVNode
  if (!hosts.has(component)) {
    const host: typeof renderVNode = (props, context) => renderVNode(props, context)
    Object.defineProperty(host, 'displayName', { get: () => nameOf(component) })
    hosts.set(component, Object.assign(host, { props: ['vnode'] }))
  }
  return hosts.get(component) as object
}

/** Each vnode that it gives must be of this type. */
export function hostVNode(type: unknown, vnode: () => VNode, isRoot?: boolean): Block {
  const block = createComponent(hostOf(type) as never, { vnode }, null, isRoot)
  unmountWithScope(block)
  return block
}

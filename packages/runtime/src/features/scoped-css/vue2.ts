import type { VNode } from '../../vue2/types.js'
import { giveScope, idOf, withAttribute, type Scope } from './scope.js'

type Scoped = VNode & { fnScopeId?: string; context?: { $isServer?: boolean } }

export function scopeComponent<Component>(component: Component, scope: Scope): Component {
  giveScope(component, scope, '_scopeId')
  return component
}

/** Adds the scope to a vnode that a component with another scope, or none, is rendering. */
export function scoped(vnode: Scoped | Scoped[], scope: Scope): unknown {
  // A functional component may give several.
  if (Array.isArray(vnode)) return vnode.map((one) => scoped(one, scope))
  const id = idOf(scope, '_scopeId')
  if (!id || !vnode.tag || vnode.fnScopeId === id || vnode.context?.$options._scopeId === id) return vnode
  // An attribute would show in a component's `$attrs`. But a server reads no `fnScopeId` of a component.
  if (vnode.componentOptions && !vnode.context?.$isServer) vnode.fnScopeId = id
  // Vue sets a scope only on a new element. An attribute is also right when it patches one from another file.
  else vnode.data = Object.assign({}, vnode.data, { attrs: withAttribute(vnode.data?.attrs, id) })
  return vnode
}

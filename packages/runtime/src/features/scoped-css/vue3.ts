import type { VNode } from 'vue3'
import type { Options } from '../../shared/component-options.js'
import { giveScope, idOf, setScope, withAttribute, type Scope } from './scope.js'

export function scopeComponent<Component>(component: Component, scope: Scope): Component {
  giveScope(component, scope, '__scopeId')
  return component
}

/** `name` is that of its variable, which a function no longer takes once it is an argument. */
export function scopeFunction<Component extends { name?: string }>(
  component: Component,
  scope: Scope,
  name?: string,
): Component {
  if (name && !component.name) Object.defineProperty(component, 'name', { value: name, configurable: true })
  setScope(component as Options, scope, '__scopeId')
  return component
}

/** Adds the scope to a vnode that a component with another scope, or none, is rendering. */
export function scoped(vnode: VNode, scope: Scope): VNode {
  const id = idOf(scope, '__scopeId')
  if (!id || vnode.scopeId === id) return vnode
  // Vue sets a scope only on a new element. An attribute is also right when it patches one from another file.
  if (typeof vnode.type === 'string') vnode.props = withAttribute(vnode.props, id)
  else vnode.scopeId = id
  return vnode
}

export const scopeIdOf = (scope: Scope): string | undefined => idOf(scope, '__scopeId')

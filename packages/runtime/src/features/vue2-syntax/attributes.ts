// Vue 2 removes an attribute whose value is `false`.
import { mergeProps, type VNode } from 'vue3'
import { isRemovedByFalse } from '@hewn/language/changed'
import type { Dictionary } from '../../vue2/types.js'

const falseNames = (props: Dictionary | null): string[] =>
  Object.keys(props ?? {}).filter((name) => props?.[name] === false && isRemovedByFalse(name))

function removeFromRoot({ el, component }: VNode): void {
  if (!component || component.type.inheritAttrs === false) return
  for (const name of falseNames(component.attrs)) if (el?.getAttribute?.(name) === 'false') el.removeAttribute(name)
}

const ROOT_HOOKS = { onVnodeMounted: removeFromRoot, onVnodeUpdated: removeFromRoot }

/** A component keeps the `false`, which may be a prop of its own or of one that it wraps. Only its root loses it. */
export function legacyAttributes(vnode: VNode): VNode {
  const props = vnode.props as Dictionary
  const names = falseNames(props)
  if (typeof vnode.type === 'string') for (const name of names) props[name] = null
  else if (names.length > 0) vnode.props = mergeProps(props, ROOT_HOOKS)
  return vnode
}

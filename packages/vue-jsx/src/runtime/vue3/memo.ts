import { cloneVNode, type VNode } from 'vue3'
import { isObject } from '../../is-object.js'
import { isFresh, refresh } from '../shared/memo.js'
import { claim, pathOf, type Draw, type Place } from '../shared/places.js'
import { currentStore } from './places.js'

/** Vue clones a mounted vnode unless it has this field, and skips only the identical one. */
type Kept = VNode & { memo?: unknown }

const typeIds = /* @__PURE__ */ new WeakMap<object, number>()
let typeCount = 0

/** `KeepAlive` takes two vnodes with one key for the same component. */
function idOf(type: VNode['type']): number {
  if (!isObject(type)) return 0
  if (!typeIds.has(type as object)) typeIds.set(type as object, ++typeCount)
  return typeIds.get(type as object) as number
}

/**
 * If the element around it is replaced, Vue unmounts the vnode and mounts it again, and later clears its `el`.
 * With no `memo`, Vue mounts a copy instead. That also tells the next render to keep a copy.
 */
function release(vnode: Kept): void {
  vnode.memo = undefined
}

function prepare(vnode: Kept, place: Place): void {
  const props = { ...vnode.props }
  // With no key, the same vnode could be patched in a new place while its old place still needs it.
  if (vnode.key == null) vnode.key = props.key = pathOf(place) + '_' + idOf(vnode.type)
  const own = props.onVnodeBeforeUnmount
  props.onVnodeBeforeUnmount = own ? [release].concat(own as typeof release) : release
  vnode.props = props
}

/** `v-memo`, and `v-once` with no dependencies. */
export function memo(site: string, deps: unknown[], draw: Draw<VNode>, key?: unknown): VNode {
  const store = currentStore()
  if (!store) return draw(key)
  const place = claim(store, site, key)
  if (!isFresh(place, deps)) prepare(refresh(store, place, deps, draw), place)
  else if (!(place.result as Kept).memo) place.result = cloneVNode(place.result as Kept)
  const vnode = place.result as Kept
  vnode.memo = place.values
  return vnode
}

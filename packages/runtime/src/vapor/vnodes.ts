// JSX for a component that has vnodes. Texts, lists and other such components become real vnodes, and the rest stays Vapor.
import { createVNode, Fragment, type VNode } from 'vue3'
import { drawFragment } from './fragment.js'
import { adopterFor, Jsx } from './jsx.js'
import { hasVNodes } from './kinds.js'
import type { Place } from './place.js'
import { ownRef, type Given } from './props.js'
import { mapSlots, type Slots } from './to-slots.js'

/** Of a component, or of a tag that only the running code knows. */
export interface Data extends Given {
  readonly type: unknown
  readonly slots: Slots
}

function convert(value: unknown, place: Place): unknown {
  if (Array.isArray(value)) return value.map((item) => convert(item, place))
  if (!(value instanceof Jsx)) return value
  const { key, data, draw, expand } = value as Jsx<Partial<Data>> & { key: string }
  if (expand) return convert(expand(data), place)
  if (draw === (drawFragment as unknown)) return createVNode(Fragment, { key }, convert(data, place))
  if (hasVNodes(data.type) && !data.directives) return toVNode(data as Data, place)
  return createVNode(adopterFor(place.owner), { key, jsx: value, jsxOwner: place.owner })
}

export function toVNode({ type, props, slots }: Data, place: Place): VNode {
  const given = props.ref ? { ...props, ref: ownRef(props.ref, place) } : props
  const converted = mapSlots(slots, (result) => convert(result, place))
  const vnode = createVNode(type as string, given, Object.keys(converted).length > 0 ? converted : null)
  // Vue would take that of whichever component calls the slot.
  vnode.scopeId = place.owner?.type.__scopeId ?? null
  return vnode
}

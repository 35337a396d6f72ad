// A component, or a tag that only the running code knows. Its props are evaluated by its parent, as a vnode's are, so
// none is read after the condition around it has changed.
import { computed, Fragment, isVNode, mergeProps, normalizeClass, shallowReactive, type VNode } from 'vue3'
import { functional } from './definition.js'
import { fragment } from './fragment.js'
import { hole } from './hole.js'
import { hostVNode } from './host.js'
import { identityWith, Jsx, type Draw } from './jsx.js'
import { hasVNodes, isPlainFunction } from './kinds.js'
import { inside, namespaceOf } from './place.js'
import { bindProps, refSetter, startDirectives, type Directive, type Props } from './props.js'
import { styleNow } from './setters.js'
import { passSlots } from './slots.js'
import { contentSlot, toSlots } from './to-slots.js'
import { toVNode, type Data } from './vnodes.js'
import { createComponent, createPlainElement, renderEffect, unmountWithScope } from './vue.js'

const isReserved = (name: string): boolean => /^(key|ref|ref_for|ref_key)$/.test(name)

const drawComponent: Draw<Data> = (current, place) => {
  const data = (): Data => current().data
  const store = shallowReactive<Props>({})
  let last: Props = {}
  function updateProps(): void {
    const { props } = data()
    for (const name in last) if (!(name in props)) delete store[name]
    for (const name in props) if (!isReserved(name)) store[name] = props[name]
    last = props
  }
  updateProps()
  const slots = passSlots(() => data().slots, place)
  const { type: given } = data()
  const type = (isPlainFunction(given) ? functional(given as never) : given) as object
  // `Teleport` does not look for slots that come and go.
  const raw = '__isTeleport' in type ? slots.onlyDefault : slots.raw
  const block = createComponent(type as never, { $: [() => store] }, raw as never, place.isRoot)
  const drawn = block as { $isBound?: boolean; vnode?: VNode }
  const setRef = refSetter(block, place)
  setRef(last)
  // `KeepAlive` may give one that is still bound to its first store.
  if (!drawn.$isBound) {
    drawn.$isBound = true
    renderEffect(() => {
      updateProps()
      slots.update()
      setRef(last)
      // A component with vnodes looks for its listeners here.
      if (drawn.vnode) drawn.vnode.props = last
    })
    startDirectives(block, data)
    unmountWithScope(block)
  }
  return block
}

/** Such a component may look at its children, as a table does at its columns. So it gets them as vnodes. */
const drawWithVNodes: Draw<Data> = (current, place) => {
  const vnode = computed(() => toVNode(current().data, place))
  const block = hostVNode(current().data.type, () => vnode.value, place.isRoot)
  startDirectives(block, () => current().data)
  return block
}

const drawElement: Draw<Data> = (current, place) => {
  const tag = current().data.type as string
  const namespace = namespaceOf(tag, place.namespace)
  const within = inside(place, tag === 'foreignObject' ? 0 : namespace)
  const children = { default: () => hole(() => current().data.slots.default?.({}), within) }
  const slots = current().data.slots.default ? children : null
  const element = createPlainElement(tag, null, slots as never, place.isRoot, false, namespace)
  bindProps(element as HTMLElement, () => current().data, place)
  return element
}

/** As on vnodes, it keeps its state while its type and key are the same. With a `site`, that must be the same too. */
export function component(
  type: unknown,
  given?: Props | null,
  children?: unknown,
  site?: string,
  directives?: Directive[],
): Jsx | null {
  // As `<router-view>` hands one to its slot.
  if (isVNode(type))
    return component(
      type.type,
      mergeProps(type.props ?? {}, given ?? {}),
      children ?? type.children ?? undefined,
      site,
      directives,
    )
  if (type === Fragment) return fragment(`${site}`, given?.key, [children])
  // Vue resolves a missing component to a symbol.
  if (!type || typeof type === 'symbol') return null
  const props = { ...given }
  if (props.class) props.class = normalizeClass(props.class)
  if (props.style) props.style = styleNow(props.style)
  const slots = toSlots(children)
  // As on vnodes, an element's children are evaluated at once.
  const hasChildren = typeof type === 'string' && !!slots.default
  const data = { type, props, slots: hasChildren ? contentSlot(slots.default?.({})) : slots, directives }
  if (typeof type === 'string') return new Jsx(drawElement, `${type} ${site} ${hasChildren}`, props.key, data)
  if (hasVNodes(type) && children !== undefined)
    return new Jsx(drawWithVNodes, identityWith(type, site), props.key, data)
  return new Jsx(drawComponent, site ? identityWith(type, site) : type, props.key, data)
}

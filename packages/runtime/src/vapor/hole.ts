// `{value}`: anything that a child of a vnode can be.
import { isVNode, shallowRef, type VNode } from 'vue3'
import { isObject } from '../shared/is-object.js'
import { remember } from './changes.js'
import { hostVNode } from './host.js'
import { follow, identityWith, Jsx, type Draw } from './jsx.js'
import { listKeys } from './list-keys.js'
import { among, withNamespace, type Place } from './place.js'
import { holdsSlots, toSlots } from './to-slots.js'
import { createFor, FOR_IS_SLOT_ROOT, inRange, isFragment, isHydrating, isVaporComponent } from './vue.js'
import { renderEffect, setText, template, type Block } from './vue.js'

const comment = /*#__PURE__*/ template('<!>')
const blank = /*#__PURE__*/ template(' ')

const drawNothing: Draw<undefined> = () => (isHydrating() ? comment() : [])

// The server sets a text apart, since the browser would join it with its neighbours.
const drawText: Draw<string> = (current) =>
  inRange(() => {
    const node = blank() as Text
    renderEffect(() => setText(node, current().data))
    return node
  })

const drawBlock: Draw<Block> = (current) => current().data

const drawVNode: Draw<VNode> = (current, { isRoot }) => hostVNode(current().data.type, () => current().data, isRoot)

const drawList: Draw<readonly unknown[]> = (current, place) => {
  const row = among(place)
  const keysOf = listKeys()
  let keys: string[]
  function readItems(): Jsx[] {
    const items = Array.from(current().data, toJsx)
    keys = keysOf(items)
    return items
  }
  return createFor(
    readItems,
    (item) => withNamespace(row.namespace, () => (item.value as Jsx).draw(() => item.value, row)),
    (_, index) => keys[index],
    place.isSlotRoot ? FOR_IS_SLOT_ROOT : 0,
  )
}

export const isBlock = (value: unknown): value is Block =>
  value instanceof Node || isFragment(value as Block) || isVaporComponent(value)

/** The array that a slot gives, which is drawn as its one item. */
export interface SlotResult extends Array<unknown> {
  outlet?: Jsx
}

function toJsx(value: unknown): Jsx {
  if (value instanceof Jsx) return value
  if (value == null || typeof value === 'boolean') return new Jsx(drawNothing, drawNothing, null, undefined)
  if (Array.isArray(value)) {
    const { outlet, length } = value as SlotResult
    return outlet && length === 1 && value[0] === outlet ? outlet : new Jsx(drawList, drawList, null, value)
  }
  if (isVNode(value)) return new Jsx(drawVNode, identityWith(drawVNode, value.type), value.key, value)
  if (isObject(value) && isBlock(value)) return new Jsx(drawBlock, value, null, value)
  if (holdsSlots(value)) return toJsx(toSlots(value).default?.({}))
  return new Jsx(drawText, drawText, null, String(value))
}

interface Lazy {
  /** The variables of the render function that it reads. */
  readonly variables: readonly unknown[]
  readonly evaluate: () => unknown
}

const drawLazy: Draw<Lazy> = (current, place) => hole(current, place)

/** An expression that runs when what it reads has changed, and not each time that the code around it does. */
export const lazy = (site: string, variables: Lazy['variables'], evaluate: Lazy['evaluate']): Jsx<Lazy> =>
  new Jsx(drawLazy, site, null, { variables, evaluate }, (data) => data.evaluate())

const isLazy = (value: unknown): value is Jsx<Lazy> => value instanceof Jsx && value.draw === drawLazy

export function evaluated(value: unknown): Jsx {
  return isLazy(value) ? evaluated(value.data.evaluate()) : toJsx(value)
}

export const hole = (evaluate: () => unknown, place: Place): Block => follow(() => evaluated(evaluate()), place)

/** A hole that is handed its values. */
export class Hole {
  // Declared only: a real field would be compiled with a helper that needs `Symbol`.
  declare readonly block: Block
  /** In a box, since an array may come again with other items. */
  declare private readonly box: { value: { value: unknown } }
  declare private isSame: ((value: unknown) => boolean) | undefined

  constructor(first: unknown, place: Place, draw = hole) {
    this.box = shallowRef({ value: undefined })
    this.set(first)
    this.block = draw(() => this.box.value.value, place)
  }

  set(value: unknown): void {
    if (this.isSame?.(value)) return
    this.isSame = sameAs(value)
    this.box.value = { value }
  }
}

function sameAs(value: unknown): (later: unknown) => boolean {
  if (!isLazy(value)) return (later) => later === value && (!isObject(value) || value instanceof Jsx)
  const hasSameVariables = remember(value.data.variables)
  return (later) => isLazy(later) && later.site === value.site && hasSameVariables(later.data.variables)
}

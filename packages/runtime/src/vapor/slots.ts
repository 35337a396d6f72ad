// Both ends of a slot. Vapor's own slot makes DOM when it is called, so a render function never sees one.
import { isVNode, shallowRef } from 'vue3'
import { isSameList } from './changes.js'
import { hole, type SlotResult } from './hole.js'
import { Jsx, type Draw } from './jsx.js'
import { among, currentNamespace, type Place } from './place.js'
import type { Slots } from './to-slots.js'
import { createSlot, currentSlottedIds, inRange, type Block } from './vue.js'

/** A slot of Vue's gets one object of props. Ours finds its real arguments here, on the last that it is given. */
interface Carrier {
  $args?: unknown[]
}

interface SlotCall {
  readonly owner: object
  readonly slots: Slots
  readonly name: string
  readonly args: unknown[]
}

const areProps = (args: unknown[]): boolean =>
  args.length === 0 || (args.length === 1 && Object.prototype.toString.call(args[0]) === '[object Object]')

const drawOutlet: Draw<SlotCall> = (current, place) => {
  const { owner, slots, name, args } = current().data
  const latest = (): unknown[] => current().data.args
  if (owner === place.owner && !place.isAdopted && areProps(args))
    return createSlot(
      name,
      Object.defineProperty({ $: [() => latest()[0] ?? {}] }, '$args', { value: latest, configurable: true }) as never,
    )
  // Vue's outlet takes only props, and only the slots of the component that is being drawn.
  const call = (): unknown => slots[name]?.(...latest(), Object.defineProperty({}, '$args', { get: latest }))
  return inRange(() => {
    const first = call()
    return Array.isArray(first) && isVNode(first[0]) ? hole(call, among(place)) : (first as Block)
  })
}

/** The slots as a render function sees them. Each gives JSX, in an array as on vnodes. */
export function slotsFor(owner: object, slots: Slots): Slots {
  const made = new Map<unknown, Slots[string]>()
  function slotNamed(name: string): Slots[string] {
    if (typeof slots[name] !== 'function') return undefined
    if (!made.has(name)) {
      const slot = (...args: unknown[]): SlotResult => {
        const outlet = new Jsx(drawOutlet, slot, null, { owner, slots, name, args })
        return Object.assign([outlet], { outlet })
      }
      made.set(name, slot)
    }
    return made.get(name)
  }
  return new Proxy({} as Slots, {
    get: (target, name: string) => (name in target ? target[name] : slotNamed(name)),
    has: (_, name: string) => !!slotNamed(name),
    ownKeys: () => Object.keys(slots).filter(slotNamed),
    getOwnPropertyDescriptor: (_, name: string) =>
      slotNamed(name) && { configurable: true, enumerable: true, value: slotNamed(name) },
  })
}

interface Entry {
  readonly name: string
  readonly fn: Slots[string]
}

const namesOf = (slots: Slots): string[] => Object.keys(slots).filter((name) => typeof slots[name] === 'function')

/** The slots that a component is given, in Vapor's form. Call `update` when `current` changes. */
export function passSlots(
  current: () => Slots,
  { owner, isAdopted }: Place,
): { raw: object; onlyDefault: Slots; update: () => void } {
  const made = new Map<string, Entry>()
  function entryOf(name: string): Entry {
    const fn = (...given: unknown[]): Block =>
      hole(() => current()[name]?.(...((given[given.length - 1] as Carrier | undefined)?.$args ?? given)), {
        namespace: currentNamespace(),
        owner,
        isAdopted,
        isSlotRoot: true,
        slotted: currentSlottedIds(),
      })
    if (!made.has(name)) made.set(name, { name, fn })
    return made.get(name) as Entry
  }
  let names = namesOf(current())
  const entries = shallowRef(names.map(entryOf))
  return {
    raw: { $: [() => entries.value] },
    onlyDefault: { default: entryOf('default').fn },
    update() {
      const next = namesOf(current())
      if (!isSameList(names, next)) entries.value = (names = next).map(entryOf)
    },
  }
}

// `list.map(row)`, where the row is one tree. Each row's effect calls the function by itself, so a change to the list
// runs only the keys.
import { computed, isReactive, isShallow, shallowReactive, shallowRef, triggerRef } from 'vue3'
import { fieldsOf, hasFields, isTracked, remember } from './changes.js'
import { evaluated, Hole } from './hole.js'
import { Jsx } from './jsx.js'
import { inside, namespaceIn, withNamespace, type Place } from './place.js'
import type { Setter, Site } from './site.js'
import { drawSite } from './tree.js'
import { createFor, FOR_OWNS_PARENT, FOR_ROW_IS_NODE, renderEffect, setInsertionState, type Block } from './vue.js'

type Row = (item: unknown, index?: number) => Jsx
type Selector = (value: unknown) => boolean

interface Rows {
  readonly items: readonly unknown[]
  /** It reads nothing but its parameters. */
  readonly keyOf: ((item: unknown, index: number) => unknown) | undefined
  /** The variables of the render function that a row reads. */
  readonly variables: readonly unknown[]
  /** Takes a selector for each of `picked`, and gives the user's function. */
  readonly row: (...selectors: Selector[]) => Row
  /** What the rows compare themselves with, as in `row.id === picked.value`. */
  readonly picked: readonly (() => unknown)[]
}

/** When the source changes, only the rows that asked about its old or its new value run again. */
function selector(source: () => unknown): Selector {
  const chosen = shallowReactive(new Set())
  let now: { value: unknown } | undefined
  renderEffect(() => {
    const before = now
    try {
      now = { value: source() }
    } catch {
      // The rows may have a guard around it. If they have none, they throw by themselves.
      now = undefined
    }
    if (before && now && before.value === now.value) return
    if (before) chosen.delete(before.value)
    if (now) chosen.add(now.value)
  })
  return (value) => (chosen.has(value), value === (now ? now.value : source()))
}

function drawRows(current: () => Jsx<Rows>, place: Place, flags = 0): Block {
  const site = current().site as Site
  const { keyOf, variables, row: first, picked } = current().data
  const selectors = picked.map((_, index) => selector(() => current().data.picked[index]()))
  const row = shallowRef(first(...selectors))
  const within = inside(place, place.namespace)
  let hasSameVariables = remember(variables)
  const seen = new WeakMap<object, unknown[] | null>()

  /** Whether an item that Vue does not track may have been changed in place. */
  function hasChanged(item: unknown): boolean {
    if (isTracked(item)) return false
    const fields = seen.get(item as object)
    if (fields && hasFields(item as object, fields)) return false
    seen.set(item as object, fieldsOf(item as object))
    return fields !== undefined
  }

  function readItems(): readonly unknown[] {
    const { items, variables, row: make } = current().data
    let isStale = false
    if (!isReactive(items) || isShallow(items)) for (const item of items) isStale = hasChanged(item) || isStale
    if (!hasSameVariables(variables)) {
      hasSameVariables = remember(variables)
      row.value = make(...selectors)
    } else if (isStale) triggerRef(row)
    return items
  }

  const draw = (jsx: () => Jsx): Element => withNamespace(within.namespace, () => drawSite(site, jsx, within))
  return createFor(
    readItems as () => unknown[],
    // Vue keeps the index only for a function that takes it.
    row.value.length > 1
      ? (item, index) => draw(() => row.value(item.value, index.value))
      : (item) => draw(() => row.value(item.value)),
    keyOf,
    FOR_ROW_IS_NODE | flags,
  )
}

function expand({ items, keyOf, row, picked }: Rows): Jsx[] {
  const make = row(...picked.map((source) => (value: unknown) => value === source()))
  return items.map((item, index) => {
    const { draw, site, data } = make(item, index)
    return new Jsx(draw, site, keyOf?.(item, index), data)
  })
}

export function rows(
  site: Site,
  list: Rows['items'],
  keyOf: Rows['keyOf'],
  variables: Rows['variables'],
  row: Rows['row'],
  picked: Rows['picked'] = [],
): Jsx<Rows> {
  let items = list
  if (!Array.isArray(list)) {
    const found: unknown[] = (items = [])
    list.map((item) => found.push(item))
  }
  return new Jsx<Rows>(drawRows, site, null, { items, keyOf, variables, row, picked }, expand)
}

function drawAlone(evaluate: () => unknown, place: Place): Block {
  const latest = computed(() => evaluated(evaluate()))
  return drawRows(() => latest.value, place, FOR_OWNS_PARENT)
}

/** For an element that holds nothing but the rows, so that it can be emptied at once. */
export const onlyRows: Setter = (copy, index) => {
  const [value, held] = [copy.values[index], copy.state[index] as Hole | Node]
  if (held instanceof Hole) return held.set(value)
  const parent = held.parentNode as Element
  ;(copy.afterwards ??= []).push(() => {
    setInsertionState(parent, held)
    copy.state[index] = new Hole(value, inside(copy.place, namespaceIn(parent)), drawAlone)
  })
}

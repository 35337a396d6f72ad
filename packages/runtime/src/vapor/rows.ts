// `list.map(row)`, where the row is one tree. Each row calls the function by itself, so a change to the list runs only
// the keys, and a change to a row only the values that can have changed.
import { ROW_PARTS as PARTS } from '@hewn/language/row-parts'
import { computed, onScopeDispose, shallowRef, triggerRef } from 'vue3'
import { isTracked, remember, watchFields } from './changes.js'
import { evaluated, Hole } from './hole.js'
import { Jsx } from './jsx.js'
import { inside, namespaceIn, withNamespace, type Place } from './place.js'
import { builtOf, type Copy, type Setter, type Site } from './site.js'
import { createCopy, finish, setAll } from './tree.js'
import {
  createFor,
  FOR_IS_SLOT_ROOT,
  FOR_OWNS_PARENT,
  FOR_ROW_IS_NODE,
  renderEffect,
  setInsertionState,
  type Block,
} from './vue.js'

/** It evaluates only the values of the parts that it is asked for. */
type Values = (asked: Asked) => readonly unknown[]
type Asked = Readonly<Record<string, boolean>>

const AT_START = { live: false, fixed: true, picked: true, handler: false }
const ON_CHANGE = { live: true, fixed: false, picked: false, handler: false }
const ON_PICK = { live: false, fixed: false, picked: true, handler: false }
const ON_EVENT = { live: false, fixed: true, picked: false, handler: true }
const ALL = { live: true, fixed: true, picked: true, handler: true }

interface Box<Value = unknown> {
  readonly value: Value
}

interface Rows {
  readonly items: readonly unknown[]
  readonly row: (item: unknown, index?: number) => Jsx<Values>
  /** The part of each value. */
  readonly parts: string
  /** The variables of the render function that a row reads. */
  readonly variables: readonly unknown[]
  /** It reads nothing but its parameters. */
  readonly key?: (item: unknown, index?: number) => unknown
  /** The fields that live values read, if they use the item in no other way. */
  readonly fields?: readonly string[]
  readonly picked?: readonly (() => unknown)[]
}

/** Calls `update` with the old and the new value of the source. */
function onPick(source: () => unknown, update: (key: unknown) => void): void {
  let known: unknown[] = []
  renderEffect(() => {
    const before = known
    try {
      known = [source()]
    } catch {
      // There may be no rows. If there are, they throw by themselves.
      known = []
    }
    before.concat(known).forEach(update)
  })
}

function drawRows(current: () => Jsx<Rows>, place: Place, flags = 0): Block {
  const { parts, variables, key: keyOf, fields, picked = [] } = current().data
  let { row } = current().data
  const within = inside(place, place.namespace)
  const built = builtOf(current().site as Site, place.namespace)
  const [live, fixed, chosen] = [PARTS.live, PARTS.fixed + PARTS.picked + PARTS.handler, PARTS.picked].map((letters) =>
    built.setters.filter(([, index]) => letters.includes(parts[index])),
  )
  /** Changes when every row has to run again. */
  const version = shallowRef()
  let hasSameVariables = remember(variables)
  /** For the items that Vue does not track, a test of whether each is as its row last saw it. */
  const watched = new Map<Copy, () => boolean>()
  const pickers = new Map<unknown, () => void>()

  function latest(): Rows {
    const { data } = current()
    row = data.row
    return data
  }

  picked.forEach((_, index) =>
    onPick(
      () => latest().picked?.[index](),
      (key) => pickers.get(key)?.(),
    ),
  )

  function readItems(): readonly unknown[] {
    const data = latest()
    let isStale = !hasSameVariables(data.variables)
    if (isStale) hasSameVariables = remember(data.variables)
    watched.forEach((isSame) => (isStale ||= !isSame()))
    if (isStale) triggerRef(version)
    return data.items
  }

  /** Gives whether the item has to be watched. */
  function watch(copy: Copy, item: unknown): boolean {
    const isSame = isTracked(item) ? undefined : watchFields(item as object, fields)
    if (isSame) watched.set(copy, isSame)
    else if (watched.size > 0) watched.delete(copy)
    return !!isSame
  }

  function drawRow(item: Box, index?: Box<number>): Element {
    const evaluate: Values = (asked) => row(item.value, index?.value).data(asked)
    const copy = createCopy(built, within)
    copy.handlerAt = (at) => (parts[at] === PARTS.live ? copy.values : evaluate(ON_EVENT))[at]
    if (fixed.length > 0) setAll(fixed, copy, evaluate(AT_START))
    if (live.length > 0) {
      let trusted: unknown
      renderEffect(() => {
        const { value } = item
        const isWatched = value !== trusted && watch(copy, value)
        trusted = isWatched ? undefined : value
        if (isWatched || variables.length > 0) void version.value
        setAll(live, copy, row(value, index?.value).data(ON_CHANGE))
        copy.isUpdate = true
      })
    }
    const key = chosen.length > 0 ? keyOf?.(item.value, index?.value) : undefined
    function pick(): void {
      const { values } = copy
      copy.isUpdate = true
      setAll(chosen, copy, evaluate(ON_PICK))
      copy.values = values
    }
    if (chosen.length > 0) pickers.set(key, pick)
    onScopeDispose(() => {
      if (pickers.get(key) === pick) pickers.delete(key)
      if (watched.size > 0) watched.delete(copy)
    })
    return finish(copy)
  }

  const draw = (item: Box, index?: Box<number>): Element => withNamespace(within.namespace, () => drawRow(item, index))
  // Vue keeps the index only for a function that takes it.
  const renderItem = row.length > 1 ? draw : (item: Box) => draw(item)
  return createFor(
    readItems as () => unknown[],
    renderItem,
    keyOf,
    FOR_ROW_IS_NODE | flags | (place.isSlotRoot ? FOR_IS_SLOT_ROOT : 0),
  )
}

const expand = ({ items, key, row }: Rows): Jsx[] =>
  items.map((item, index) => {
    const { draw, site, data } = row(item, index)
    return new Jsx(draw as never, site, key?.(item, index), () => data(ALL))
  })

export function rows(site: Site, given: Rows): Jsx<Rows> {
  if (Array.isArray(given.items)) return new Jsx<Rows>(drawRows, site, null, given, expand)
  // It has a `map` of its own.
  const items: unknown[] = []
  given.items.map((item) => items.push(item))
  return rows(site, { ...given, items })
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

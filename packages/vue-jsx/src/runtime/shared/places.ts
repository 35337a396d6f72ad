// Where in a render some JSX stands, so that the next render can find what it left there.
//
// A place is a site in the source, under the sites and keys around it. Places belong to the effect that runs them,
// and not to the component that wrote them: a slot runs when its child renders, and may run in several children.

export interface Place {
  readonly parent: Place | undefined
  readonly site: string
  readonly key: unknown
  /** Among the uses of that site and key, which only their order tells apart. */
  readonly index: number
  /** By site, then by key. */
  inner?: Map<string, Map<unknown, Uses>>
  /** The last run that entered it. One that only took its result leaves the places inside as they are. */
  entered: number
  /** What was made here, and from what. */
  values?: unknown[]
  result?: unknown
  /** It is kept through a run that does not use it, unless it is a row of a list. */
  isLasting?: boolean
}

interface Uses {
  readonly places: Place[]
  run: number
  /** In that run. */
  count: number
}

export interface Store {
  run: number
  current: Place
}

function createPlace(parent: Place | undefined, site: string, key: unknown, index: number): Place {
  return { parent, site, key, index, inner: undefined, entered: 0, values: undefined, result: undefined }
}

function getOrAdd<Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value): Value {
  let value = map.get(key)
  if (!value) map.set(key, (value = create()))
  return value
}

const createSite = (): Map<unknown, Uses> => new Map()
const createUses = (): Uses => ({ places: [], run: 0, count: 0 })

function usesOf({ current, run }: Store, site: string, key: unknown): Uses {
  if (!current.inner) current.inner = new Map()
  const uses = getOrAdd(getOrAdd(current.inner, site, createSite), key == null ? undefined : key, createUses)
  if (uses.run !== run) uses.count = 0
  uses.run = run
  return uses
}

/** For one result: the next place of this site and key, inside the current one. */
export function claim(store: Store, site: string, key: unknown): Place {
  const uses = usesOf(store, site, key)
  const index = uses.count++
  return uses.places[index] || (uses.places[index] = createPlace(store.current, site, key, index))
}

/** For the way to results: one place for all uses, since the rows of a list may get their keys only further in. */
function share(store: Store, site: string, key: unknown): Place {
  const uses = usesOf(store, site, key)
  uses.count = 1
  return uses.places[0] || (uses.places[0] = createPlace(store.current, site, key, 0))
}

export type Draw<Result> = (key: unknown) => Result

/** Draws with the place as the current one. */
export function enter<Result>(store: Store, place: Place, draw: Draw<Result>, key: unknown): Result {
  const outer = store.current
  store.current = place
  place.entered = store.run
  try {
    return draw(key)
  } finally {
    store.current = outer
  }
}

/** Drops the places inside this one that the run did not use. */
function sweep({ inner }: Place, run: number): void {
  inner?.forEach((byKey, site) => {
    byKey.forEach((uses, key) => {
      const { places } = uses
      if (uses.run === run) {
        places.length = uses.count
        for (const place of places) if (place.entered === run) sweep(place, run)
      } else if (key !== undefined || places.length > 1 || !outlasts(places[0], run)) byKey.delete(key)
    })
    if (byKey.size === 0) inner.delete(site)
  })
}

/** Whether an unused place has something lasting left in it. */
function outlasts(place: Place, run: number): boolean {
  if (place.isLasting) return true
  sweep(place, run)
  return !!place.inner?.size
}

/** Text that is the same for a place each time, even after it has been dropped. */
export function pathOf({ parent, site, key, index }: Place): string {
  return parent ? pathOf(parent) + site + (key == null ? '' : String(key)) + '.' + index : ''
}

type Run = (this: unknown, ...args: unknown[]) => unknown

/** Something of Vue's that runs again and again, through its method of this name. */
export type Effect<Method extends string> = Record<Method, Run> & { _hewnPlaces?: Store }

/**
 * The store of an effect that is running. Vue has no hook for the end of each kind of run, so this wraps the
 * method. The run that is under way needs no sweep: the store holds only what it uses.
 */
export function storeOf<Method extends string>(effect: Effect<Method>, method: Method): Store {
  if (effect._hewnPlaces) return effect._hewnPlaces
  const root = createPlace(undefined, '', undefined, 0)
  const store: Store = { run: 1, current: root }
  const methods: Record<Method, Run> = effect
  const original = methods[method]
  methods[method] = function (...args) {
    store.run++
    const result = original.apply(this, args)
    sweep(root, store.run)
    return result
  }
  return (effect._hewnPlaces = store)
}

/** Draws in the place of this site and key. With no store, as on the server, it only draws. */
export function drawAt<Result>(store: Store | undefined, site: string, draw: Draw<Result>, key: unknown): Result {
  return store ? enter(store, share(store, site, key), draw, key) : draw(key)
}

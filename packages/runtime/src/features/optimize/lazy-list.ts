// The children of an anchor until Vue patches them: a list that is made when anyone reads it.

export interface Lazy {
  /** Gives the same list until it has passed to the next vnode. */
  readonly read: (lazy: never) => unknown[]
  /** How often a first item has been written. Vue 3 writes each child back as it mounts it. */
  uses: number
}

const listOf = ([lazy]: Lazy[]): unknown[] => lazy.read(lazy as never)

const ON_DEMAND: ProxyHandler<Lazy[]> = {
  get: (target, key) => listOf(target)[key as never],
  set(target, key, value) {
    if (key === '0') target[0].uses++
    return Reflect.set(listOf(target), key, value)
  },
  has: (target, key) => key in listOf(target),
  deleteProperty: (target, key) => Reflect.deleteProperty(listOf(target), key),
  ownKeys: (target) => Reflect.ownKeys(listOf(target)),
  getOwnPropertyDescriptor: (target, key) => Object.getOwnPropertyDescriptor(listOf(target), key),
}

/** The target is a list, so that `Array.isArray` says yes. */
export const lazyList = (lazy: Lazy): unknown[] => new Proxy([lazy], ON_DEMAND)

import { enter, type Draw, type Place, type Store } from './places.js'

export const isFresh = ({ values }: Place, deps: unknown[]): boolean =>
  !!values && values.length === deps.length && values.every((value, index) => Object.is(value, deps[index]))

/** Makes the place's result anew. */
export function refresh<Result>(store: Store, place: Place, deps: unknown[], draw: Draw<Result>): Result {
  const result = enter(store, place, draw, place.key)
  place.result = result
  place.values = deps.slice()
  return result
}

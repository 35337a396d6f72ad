// A component can reach the slots of those above it, through `provide`, `$parent` or a closure. Vue does not track
// slots, so when one of those has new ones, no component may be skipped.

const stamps = /* @__PURE__ */ new WeakMap<object, number>()
let lastStamp = 0

/** A number for an object, larger than any before it. So a sum of them changes when one object is replaced. */
export function stampOf(object: object | null | undefined): number {
  if (!object) return 0
  if (!stamps.has(object)) stamps.set(object, ++lastStamp)
  return stamps.get(object) as number
}

/** Where an anchor is written: as a render's result, or in a component that has other slots, which each render renews. */
export type Place = 'root' | 'slots'

import { isObject } from '../shared/is-object.js'

/** `ancestors` holds the objects being compared further up. As in Vue, two circular objects are unequal. */
function compare(a: unknown, b: unknown, ancestors: unknown[]): boolean {
  if (a === b) return true
  if (!isObject(a) && !isObject(b)) return String(a) === String(b)
  if (!isObject(a) || !isObject(b) || Array.isArray(a) !== Array.isArray(b) || ancestors.indexOf(a) >= 0) return false
  if (a instanceof Date && b instanceof Date) return Number(a) === Number(b)
  const keys = Object.keys(a)
  const inside = ancestors.concat([a])
  return keys.length === Object.keys(b).length && keys.every((key) => compare(a[key], b[key], inside))
}

/** Vue 2's `vm._q`: objects are compared by content, and the rest as strings. */
export const looseEqual = (a: unknown, b: unknown): boolean => compare(a, b, [])

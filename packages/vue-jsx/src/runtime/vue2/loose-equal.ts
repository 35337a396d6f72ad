import { isObject } from '../../is-object.js'

/** As Vue compares form values: objects by content, the rest as strings. */
export function looseEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (!isObject(a) && !isObject(b)) return String(a) === String(b)
  if (!isObject(a) || !isObject(b)) return false
  if (a instanceof Date) return Number(a) === Number(b)
  const keys = Object.keys(a)
  return keys.length === Object.keys(b).length && keys.every((key) => looseEqual(a[key], b[key]))
}

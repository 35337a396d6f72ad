import { isObject } from '../../shared/is-object.js'
import type { Options } from '../../shared/component-options.js'

const isLiteral = (value: unknown): value is Options =>
  Array.isArray(value) || (isObject(value) && Object.getPrototypeOf(value) === Object.prototype)

/** Whether two values are the same, or are objects or arrays that hold the same, down to `depth` levels. */
export function isAlike(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true
  if (depth === 0 || !isLiteral(a) || !isLiteral(b) || Array.isArray(a) !== Array.isArray(b)) return false
  const keys = Object.keys(a)
  const others = Object.keys(b)
  return (
    keys.length === others.length &&
    keys.every((key, index) => key === others[index] && isAlike(a[key], b[key], depth - 1))
  )
}

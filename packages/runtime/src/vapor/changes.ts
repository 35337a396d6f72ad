// Whether code that ran with some variables need run again with their new values.
import { isProxy, isRef } from 'vue3'

/** Vue tells the code that read such a value of any change inside it. */
export const isTracked = (value: unknown): boolean =>
  typeof value !== 'object' || !value || isProxy(value) || isRef(value)

const isPlain = (value: object): boolean => Object.getPrototypeOf(value) === Object.prototype || Array.isArray(value)

const never = (): boolean => false

/**
 * Nothing reports a change to a plain object. This gives a test of whether its fields, or those that are named, are still
 * the same. It gives none if those are all refs, and one that fails if state may lie deeper.
 */
export function watchFields(value: object, names?: readonly string[]): (() => boolean) | undefined {
  const fields = value as Record<string, unknown>
  if (!isPlain(value)) return never
  if (names?.every((name) => isRef(fields[name]))) return undefined
  const read = (): unknown[] => (names ? names.map((name) => fields[name]) : Object.values(value))
  const known = read()
  return known.every(isTracked) ? () => isSameList(known, read()) : never
}

export const isSameList = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((one, index) => Object.is(one, b[index]))

/** Gives a test of whether later values of these variables are the same, inside too. */
export function remember(values: readonly unknown[]): (later: readonly unknown[]) => boolean {
  const tests = values.map((one) => (isTracked(one) ? undefined : watchFields(one as object)))
  return (later) => isSameList(values, later) && tests.every((isSame) => !isSame || isSame())
}

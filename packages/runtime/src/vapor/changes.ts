// Whether code that ran with some variables need run again with their new values.
import { isProxy, isRef } from 'vue3'

/** Vue tells the code that read such a value of any change inside it. */
export const isTracked = (value: unknown): boolean =>
  typeof value !== 'object' || !value || isProxy(value) || isRef(value)

/** Nothing reports a change to a plain object, so its fields are kept. `null` is for one whose state lies deeper. */
export function fieldsOf(value: object): unknown[] | null {
  if (Object.getPrototypeOf(value) !== Object.prototype && !Array.isArray(value)) return null
  const fields = Object.values(value)
  return fields.every(isTracked) ? fields : null
}

export function hasFields(value: object, fields: unknown[] | null): boolean {
  if (!fields) return false
  let count = 0
  for (const key in value) if ((value as Record<string, unknown>)[key] !== fields[count++]) return false
  return count === fields.length
}

export const isSameList = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((one, index) => Object.is(one, b[index]))

/** Gives a test of whether later values of these variables are the same, inside too. */
export function remember(values: readonly unknown[]): (later: readonly unknown[]) => boolean {
  const fields = values.map((one) => (isTracked(one) ? undefined : fieldsOf(one as object)))
  return (later) =>
    isSameList(values, later) &&
    fields.every((known, index) => known === undefined || hasFields(values[index] as object, known))
}

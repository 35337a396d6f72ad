/** A value as a template shows it. */
export function toText(value: unknown): string {
  if (value == null) return ''
  return Array.isArray(value) || (value as object).toString === {}.toString
    ? JSON.stringify(value, null, 2)
    : String(value)
}

/** Vue 2's `vm._s`: a value as a template shows it. */
export function toText(value: unknown): string {
  if (value == null) return ''
  const hasNoTextOfItsOwn = Array.isArray(value) || (value as object).toString === Object.prototype.toString
  return hasNoTextOfItsOwn ? JSON.stringify(value, null, 2) : String(value)
}

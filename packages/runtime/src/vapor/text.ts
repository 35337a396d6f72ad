/** The children of an element that can hold only text, such as `<textarea>` or `<style>`. */
export function joinText(value: unknown): string {
  if (Array.isArray(value)) return value.map(joinText).join('')
  return value == null || typeof value === 'boolean' ? '' : String(value)
}

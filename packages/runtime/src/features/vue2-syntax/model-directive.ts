import type { ObjectDirective } from 'vue3'

type Field = HTMLElement & { composing?: boolean }

function endComposing({ target }: Event): void {
  const field = target as Field
  if (!field.composing) return
  field.composing = false
  field.dispatchEvent(new Event('input', { bubbles: true }))
}

/** Vue 2's own directive `model` only marks a field while an input method is at work. The listeners beside it do the rest. */
export const modelDirective: ObjectDirective<Field> = {
  mounted(field) {
    field.addEventListener('compositionstart', () => (field.composing = true))
    field.addEventListener('compositionend', endComposing)
    field.addEventListener('change', endComposing)
  },
}

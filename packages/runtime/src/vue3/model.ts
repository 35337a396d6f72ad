import { castModel, type ModelModifiers } from '../shared/cast.js'

/** `vModel_direct`: takes the input events that Vue's own directive skips during IME composition. */
export const directInput =
  (set: (value: unknown) => void, modifiers: ModelModifiers) =>
  (event: Event): void => {
    const input = event.target as HTMLInputElement & { composing?: boolean }
    if (input.composing) set(castModel(input.value, modifiers))
  }

import { withKeys } from 'vue3'

type Handler = (...args: unknown[]) => unknown

/** As on Vue 2, a component's event is tested for a key only if it carries a keyboard event. */
export const legacyKeys =
  (handler: Handler, keys: string[]): Handler =>
  (...args) => {
    const event = args[0] as KeyboardEvent | undefined
    return event && /^key/.test(event.type)
      ? withKeys<(event: KeyboardEvent) => unknown>(() => handler(...args), keys)(event)
      : handler(...args)
  }

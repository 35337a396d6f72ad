// Event modifiers applied at run time, for code that Hewn's compiler has not seen.
import { KEYS, MOUSE_BUTTONS, SYSTEM_KEYS } from '../names/events.js'
import { invoke } from '../runtime/shared/invoke.js'
import type { Dictionary } from '../runtime/vue2/types.js'
import { methods } from '../runtime/vue2/vue.js'

type Listener = (event: never, ...args: never[]) => unknown

// A skipped handler gives `null`: Vue then keeps a `once` listener attached.
const unless = <E>(skips: (event: E) => unknown, handler: unknown): Listener =>
  function (this: unknown, event: E) {
    return skips(event) ? null : invoke(handler, arguments, this)
  }

/** Applies `stop`, `prevent`, `self`, `exact`, system keys and mouse buttons, in the order given. */
export const withModifiers = (handler: unknown, modifiers: string[]): Listener =>
  unless(
    (event: MouseEvent & Dictionary) =>
      modifiers.some((modifier) => {
        const button = MOUSE_BUTTONS.indexOf(modifier)
        if (button >= 0) return 'button' in event && event.button !== button
        if (modifier === 'stop') return void event.stopPropagation()
        if (modifier === 'prevent') return void event.preventDefault()
        if (modifier === 'self') return event.target !== event.currentTarget
        if (modifier === 'exact') return SYSTEM_KEYS.some((key) => event[key + 'Key'] && modifiers.indexOf(key) < 0)
        return !event[modifier + 'Key']
      }),
    handler,
  )

/** Runs the handler for any of the keys, and for every event that is not a key's. */
export const withKeys = (handler: unknown, keys: string[]): Listener =>
  unless(
    (event?: KeyboardEvent) =>
      event &&
      /^key/.test(event.type) &&
      keys.every((key) =>
        +key ? event.keyCode !== +key : methods()._k(event.keyCode, key, KEYS[key], event.key, KEYS[key]),
      ),
    handler,
  )

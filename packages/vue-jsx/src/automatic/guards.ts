// Event modifiers applied at run time, for code that Hewn's compiler has not seen.
import { includes } from '@hewn/language/includes'
import { KEYS, MOUSE_BUTTONS, SYSTEM_KEYS } from '@hewn/language/events'
import { invoke } from '@hewn/runtime/shared/invoke'
import type { Dictionary } from '@hewn/runtime/vue2/types'
import { methods } from '@hewn/runtime/vue2/vue'

type Listener = (event: never, ...args: never[]) => unknown
type GuardedEvent = MouseEvent & Dictionary

// A skipped handler gives `null`: Vue then keeps a `once` listener attached.
const onlyIf = <E>(passes: (event: E) => boolean, handler: unknown): Listener =>
  function (this: unknown, event: E) {
    return passes(event) ? invoke(handler, arguments, this) : null
  }

const isHeld = (event: GuardedEvent, systemKey: string): boolean => !!event[systemKey + 'Key']

/** Applies one of the modifiers, and says whether the event goes on to the next. */
function applyModifier(event: GuardedEvent, modifier: string, modifiers: string[]): boolean {
  switch (modifier) {
    case 'stop':
      event.stopPropagation()
      return true
    case 'prevent':
      event.preventDefault()
      return true
    case 'self':
      return event.target === event.currentTarget
    case 'exact':
      return SYSTEM_KEYS.every((key) => !isHeld(event, key) || includes(modifiers, key))
    case 'left':
    case 'middle':
    case 'right':
      return !('button' in event) || event.button === MOUSE_BUTTONS.indexOf(modifier)
    default:
      return isHeld(event, modifier)
  }
}

/** Applies `stop`, `prevent`, `self`, `exact`, system keys and mouse buttons, in the order given. */
export const withModifiers = (handler: unknown, modifiers: string[]): Listener =>
  onlyIf((event: GuardedEvent) => modifiers.every((modifier) => applyModifier(event, modifier, modifiers)), handler)

function isKey(event: KeyboardEvent, key: string): boolean {
  const code = Number(key)
  if (code) return event.keyCode === code
  // Vue's `_k` is true for a key that does not match.
  return !methods()._k(event.keyCode, key, KEYS[key], event.key, KEYS[key])
}

// A component's event may carry any value, or none.
const isFromKeyboard = (event: Event | undefined): event is KeyboardEvent => !!event && /^key/.test(event.type)

/** Runs the handler for any of the keys, and for every event that is not a key's. */
export const withKeys = (handler: unknown, keys: string[]): Listener =>
  onlyIf((event?: Event) => !isFromKeyboard(event) || keys.some((key) => isKey(event, key)), handler)

import { includes } from './includes.js'
import { DOM_EVENTS, KEY_NAMES } from './platform.mjs'
import { lowerFirst } from './sort.js'

const KEY_EVENTS = ['keydown', 'keyup', 'keypress']

const KEY_CODE = /^\d+$/
const LETTER_KEY = /^[a-z]$/
const FUNCTION_KEY = /^f\d\d?$/

/** The prefix, the event, and the modifiers after `_` or `:`. */
const LISTENER_WITH_MODIFIERS = /^(on|nativeOn)-?([A-Za-z]+)[_:](.+)/

export const SYSTEM_KEYS = ['ctrl', 'shift', 'alt', 'meta']

/** In the order of `MouseEvent.button`. */
export const MOUSE_BUTTONS = ['left', 'middle', 'right']

/** The key codes and the values of `KeyboardEvent.key` that each alias stands for. */
export const KEYS: Record<string, (number | string)[] | undefined> = {
  esc: [27, 'Esc', 'Escape'],
  tab: [9, 'Tab'],
  enter: [13, 'Enter'],
  space: [32, ' ', 'Spacebar'],
  up: [38, 'Up', 'ArrowUp'],
  left: [37, 'Left', 'ArrowLeft'],
  right: [39, 'Right', 'ArrowRight'],
  down: [40, 'Down', 'ArrowDown'],
  delete: [8, 46, 'Backspace', 'Delete', 'Del'],
}

/** Modifiers that change how a listener is attached. */
export const OPTION_MODIFIERS = ['capture', 'once', 'passive', 'native']

/** Modifiers that act on the event, or skip the handler, whatever the key. */
export const GUARD_MODIFIERS = /* @__PURE__ */ ['stop', 'prevent', 'self', 'exact'].concat(SYSTEM_KEYS, MOUSE_BUTTONS)

export const isDomEvent = (name: string): boolean => includes(DOM_EVENTS, name)

export const isKeyEvent = (name: string): boolean => includes(KEY_EVENTS, name)

export const isNamedKey = (name: string): boolean =>
  includes(KEY_NAMES, name) ||
  includes(Object.keys(KEYS), name) ||
  KEY_CODE.test(name) ||
  LETTER_KEY.test(name) ||
  FUNCTION_KEY.test(name)

export const isGeneralModifier = (name: string): boolean =>
  includes(OPTION_MODIFIERS, name) || includes(GUARD_MODIFIERS, name)

export interface ListenerName {
  event: string
  modifiers: string[]
}

/**
 * Reads `onClick_stop` and `onKeyup:enter`. `on-video_stop` and `onUpdate:open` are whole event names. After a key
 * event, any word is a key, unless `isKey` says which are.
 */
export function splitListener(name: string, isKey?: (name: string) => boolean): ListenerName | undefined {
  const match = LISTENER_WITH_MODIFIERS.exec(name)
  if (!match) return undefined
  const [, prefix, writtenEvent, suffix] = match
  const event = lowerFirst(writtenEvent)
  const modifiers = suffix.split(/[_:]/)
  const fits = (modifier: string): boolean =>
    isGeneralModifier(modifier) || (isKeyEvent(event) && (!isKey || isKey(modifier)))
  if (!isDomEvent(event) || !modifiers.every(fits)) return undefined
  return { event, modifiers: prefix === 'nativeOn' ? modifiers.concat('native') : modifiers }
}

export interface SortedModifiers {
  /** The event to listen to: a right click is `contextmenu` and a middle click is `mouseup`. */
  event: string
  options: string[]
  guards: string[]
  keys: string[]
}

// Browsers fire `click` only for the left button.
function eventToListenTo({ event, modifiers }: ListenerName): string {
  if (event === 'click' && includes(modifiers, 'right')) return 'contextmenu'
  if (event === 'click' && includes(modifiers, 'middle')) return 'mouseup'
  return event
}

/** On Vue 2, a component's event may carry a keyboard event, whose key is then tested. Vue 3 tests only key events. */
export function sortModifiers(listener: ListenerName, vue: 2 | 3 = 2): SortedModifiers {
  const { event, modifiers } = listener
  const sorted: SortedModifiers = { event: eventToListenTo(listener), options: [], guards: [], keys: [] }
  const mayBeKey = isKeyEvent(event) || vue === 2
  const mayBeArrow = isKeyEvent(event) || (mayBeKey && !isDomEvent(event))
  // An event that stands for a click is not tested for its button: a context menu opens by keyboard too.
  const mayBeButton = !isKeyEvent(event) && sorted.event === event
  for (const modifier of modifiers) {
    if (includes(OPTION_MODIFIERS, modifier)) {
      sorted.options.push(modifier)
    } else if (modifier === 'left' || modifier === 'right') {
      // These name an arrow key and a mouse button.
      if (mayBeArrow) sorted.keys.push(modifier)
      if (mayBeButton) sorted.guards.push(modifier)
    } else if (includes(GUARD_MODIFIERS, modifier)) {
      sorted.guards.push(modifier)
    } else if (mayBeKey) {
      sorted.keys.push(modifier)
    }
  }
  return sorted
}

/** The group and key of a listener in Vue 2's data object. */
export function listenerPlace({ event, options }: SortedModifiers): [group: 'on' | 'nativeOn', key: string] {
  const group = includes(options, 'native') ? 'nativeOn' : 'on'
  // Vue reads these prefixes in this order.
  let marks = ''
  if (includes(options, 'passive')) marks += '&'
  if (includes(options, 'once')) marks += '~'
  if (includes(options, 'capture')) marks += '!'
  return [group, marks + event]
}

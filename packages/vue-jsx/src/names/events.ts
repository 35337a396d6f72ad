import { htmlEventAttributes } from 'html-event-attributes'
import { lowerFirst } from './sort.js'

// Events that standards other than HTML define.
const OTHER_EVENTS =
  /^(pointer(down|up|move|over|out|enter|leave|cancel)|(got|lost)pointercapture|touch(start|move|end|cancel)|composition(start|update|end)|animation(start|iteration|end|cancel)|transition(run|start|end|cancel)|focus(in|out)|fullscreen(change|error)|beforeinput|select(start|ionchange)|mousewheel)$/

const NAMED_KEYS =
  /^(\d+|[a-z]|f\d\d?|enter|tab|esc|escape|space|delete|backspace|insert|home|end|page-(up|down)|(arrow-)?(up|down|left|right)|caps-lock|context-menu)$/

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

export const isDomEvent = (name: string): boolean =>
  htmlEventAttributes.indexOf('on' + name) >= 0 || OTHER_EVENTS.test(name)

export const isKeyEvent = (name: string): boolean => /^key(down|up|press)$/.test(name)

export const isNamedKey = (name: string): boolean => NAMED_KEYS.test(name)

export const isGeneralModifier = (name: string): boolean =>
  OPTION_MODIFIERS.indexOf(name) >= 0 || GUARD_MODIFIERS.indexOf(name) >= 0

export interface ListenerName {
  event: string
  modifiers: string[]
}

/** Reads `onClick_stop` and `onKeyup:enter`. `on-video_stop` and `onUpdate:open` are whole event names. */
export function splitListener(name: string): ListenerName | undefined {
  const match = /^(on|nativeOn)-?([A-Za-z]+)[_:](.+)/.exec(name)
  if (!match) return undefined
  const event = lowerFirst(match[2])
  const modifiers = match[3].split(/[_:]/)
  const fits = (modifier: string): boolean => isGeneralModifier(modifier) || (isKeyEvent(event) && isNamedKey(modifier))
  if (!isDomEvent(event) || !modifiers.every(fits)) return undefined
  return { event, modifiers: match[1] === 'on' ? modifiers : modifiers.concat('native') }
}

export interface SortedModifiers {
  /** The event to listen to: a right click is `contextmenu` and a middle click is `mouseup`. */
  event: string
  options: string[]
  guards: string[]
  keys: string[]
}

export function sortModifiers({ event, modifiers }: ListenerName): SortedModifiers {
  const has = (modifier: string): boolean => modifiers.indexOf(modifier) >= 0
  const sorted: SortedModifiers = { event, options: [], guards: [], keys: [] }
  if (event === 'click') sorted.event = has('right') ? 'contextmenu' : has('middle') ? 'mouseup' : event
  const mayBeKey = isKeyEvent(event) || !isDomEvent(event)
  for (const modifier of modifiers) {
    if (OPTION_MODIFIERS.indexOf(modifier) >= 0) sorted.options.push(modifier)
    else if (modifier === 'left' || modifier === 'right') {
      // These name an arrow key and a mouse button. A context menu opens by keyboard too.
      if (mayBeKey) sorted.keys.push(modifier)
      if (!isKeyEvent(event) && sorted.event === event) sorted.guards.push(modifier)
    } else if (GUARD_MODIFIERS.indexOf(modifier) >= 0) sorted.guards.push(modifier)
    else if (mayBeKey) sorted.keys.push(modifier)
  }
  return sorted
}

/** The group and key of a listener in Vue 2's data object. Vue reads the marks in the order `&~!`. */
export function listenerPlace({ event, options }: SortedModifiers): ['on' | 'nativeOn', string] {
  const mark = (option: string, sign: string): string => (options.indexOf(option) >= 0 ? sign : '')
  return [
    mark('native', '+') ? 'nativeOn' : 'on',
    mark('passive', '&') + mark('once', '~') + mark('capture', '!') + event,
  ]
}

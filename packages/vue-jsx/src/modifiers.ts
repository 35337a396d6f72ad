import { withKeys, withModifiers } from './automatic/guards.js'
import { SYSTEM_KEYS } from '@hewn/language/events'
import { invoke } from '@hewn/runtime/shared/invoke'
import type { Dictionary } from '@hewn/runtime/vue2/types'

type SystemKey = 'ctrl' | 'shift' | 'alt' | 'meta'
type KeyName = 'esc' | 'tab' | 'enter' | 'space' | 'up' | 'down' | 'delete'
type KeyOrButton = KeyboardEvent | MouseEvent

type Steps<E extends Event> = { readonly [Name in 'stop' | 'prevent' | 'self']: Modifier<E> } & {
  readonly [Name in SystemKey | `no${SystemKey}` | 'left' | 'right']: Modifier<Event extends E ? KeyOrButton : E>
} & { readonly [Name in KeyName | 'del']: Modifier<KeyboardEvent> } & {
  readonly middle: Modifier<MouseEvent>
  /** Any of these keys, by name or by code. */
  keys(...keys: (KeyName | (string & NonNullable<unknown>) | number)[]): Modifier<KeyboardEvent>
  /** These system keys and no other. */
  exact(...keys: SystemKey[]): Modifier<Event extends E ? KeyOrButton : E>
}

/** Wraps a handler. Used as a handler itself, it only applies its steps. */
export type Modifier<E extends Event = Event> = Steps<E> & {
  <T extends E>(handler: (event: T, ...args: never[]) => unknown): (event: T) => void
  (event: E): void
}

/** Wraps a handler in one modifier. */
type Step = (handler: unknown) => unknown
type Chain = { steps: Step[] }

const GUARDS = ['stop', 'prevent', 'self', 'middle']
const KEY_NAMES = ['esc', 'tab', 'enter', 'space', 'up', 'down', 'delete', 'del']
const KEYS_OR_BUTTONS = ['left', 'right']

const guardStep =
  (names: string[]): Step =>
  (handler) =>
    withModifiers(handler, names)

const keyStep =
  (keys: (string | number)[]): Step =>
  (handler) =>
    withKeys(
      handler,
      keys.map((key) => (key === 'del' ? 'delete' : String(key))),
    )

const notHeldStep =
  (systemKey: string): Step =>
  (handler) =>
    function (event: Dictionary) {
      return event[systemKey + 'Key'] ? null : invoke(handler, arguments)
    }

function createChain(prototype: object, steps: Step[]): Chain {
  const wrap = (handler: unknown): unknown => steps.reduceRight((inner, step) => step(inner), handler)
  function modifier(handlerOrEvent: unknown): unknown {
    return typeof handlerOrEvent === 'function' ? wrap(handlerOrEvent) : invoke(wrap(null), arguments)
  }
  modifier.steps = steps
  return Object.setPrototypeOf(modifier, prototype) as Chain
}

// Every chain inherits one getter for each modifier, which gives a longer chain.
function createModifiers(): Steps<Event> {
  const prototype = Object.create(Function.prototype) as Dictionary
  const extend = (chain: Chain, steps: Step[]): Chain => createChain(prototype, chain.steps.concat(steps))
  const define = (name: string, steps: Step[]): void => {
    Object.defineProperty(prototype, name, {
      get(this: Chain) {
        return extend(this, steps)
      },
    })
  }

  for (const name of GUARDS.concat(SYSTEM_KEYS)) define(name, [guardStep([name])])
  for (const name of SYSTEM_KEYS) define('no' + name, [notHeldStep(name)])
  for (const name of KEY_NAMES) define(name, [keyStep([name])])
  for (const name of KEYS_OR_BUTTONS) define(name, [keyStep([name]), guardStep([name])])
  prototype.keys = function (this: Chain, ...keys: (string | number)[]) {
    return extend(this, [keyStep(keys)])
  }
  prototype.exact = function (this: Chain, ...systemKeys: string[]) {
    return extend(this, [guardStep(systemKeys.concat('exact'))])
  }
  return createChain(prototype, []) as unknown as Steps<Event>
}

/** Event modifiers as a typed chain: `onKeyup={modifiers.enter.prevent(this.save)}`. Steps run in the order written. */
export const modifiers: Steps<Event> = /* @__PURE__ */ createModifiers()

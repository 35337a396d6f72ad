import { withKeys, withModifiers } from './automatic/guards.js'
import { invoke } from './runtime/shared/invoke.js'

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

type Step = (handler: unknown) => unknown
type Chain = { steps: Step[] }

const guard =
  (...names: string[]): Step =>
  (handler) =>
    withModifiers(handler, names)
const keys =
  (...names: (string | number)[]): Step =>
  (handler) =>
    withKeys(handler, names.map(String))
const without =
  (key: SystemKey): Step =>
  (handler) =>
    function (event: KeyboardEvent) {
      return event[`${key}Key`] ? null : invoke(handler, arguments)
    }

function chain(prototype: object, steps: Step[]): Chain {
  function modifier(first: unknown): unknown {
    const wraps = typeof first === 'function'
    const handler = steps.reduceRight((inner: unknown, step) => step(inner), wraps ? first : null)
    return wraps ? handler : invoke(handler, arguments)
  }
  modifier.steps = steps
  return Object.setPrototypeOf(modifier, prototype) as Chain
}

function createModifiers(): Steps<Event> {
  const prototype = Object.create(Function.prototype) as Record<string, unknown>
  const add = (name: string, ...steps: Step[]): void => {
    Object.defineProperty(prototype, name, {
      get(this: Chain) {
        return chain(prototype, this.steps.concat(steps))
      },
    })
  }
  for (const name of ['stop', 'prevent', 'self', 'middle', 'ctrl', 'shift', 'alt', 'meta']) add(name, guard(name))
  for (const name of ['ctrl', 'shift', 'alt', 'meta'] as const) add('no' + name, without(name))
  for (const name of ['esc', 'tab', 'enter', 'space', 'up', 'down', 'delete']) add(name, keys(name))
  for (const name of ['left', 'right']) add(name, keys(name), guard(name))
  add('del', keys('delete'))
  prototype.keys = function (this: Chain, ...names: (string | number)[]) {
    return chain(prototype, this.steps.concat(keys(...names.map((name) => (name === 'del' ? 'delete' : name)))))
  }
  prototype.exact = function (this: Chain, ...names: string[]) {
    return chain(prototype, this.steps.concat(guard(...names, 'exact')))
  }
  return chain(prototype, []) as unknown as Steps<Event>
}

/** Event modifiers as a typed chain: `onKeyup={modifiers.enter.prevent(this.save)}`. Steps run in the order written. */
export const modifiers: Steps<Event> = /* @__PURE__ */ createModifiers()

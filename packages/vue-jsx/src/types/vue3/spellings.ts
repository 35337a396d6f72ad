// The names that any element, or any component, takes.
import type { Events, VNodeProps } from 'vue3'

type Listener<Event> = ((event: Event) => unknown) | readonly ((event: Event) => unknown)[]

/** Any value at all, written so that a function in it gets the event. */
type Hint<Event> = Listener<Event> | NonNullable<unknown> | null | undefined

/* eslint-disable-next-line @typescript-eslint/no-explicit-any -- the event is not known, yet any handler must fit */
type AnyEvent = any

type EventName<Key> = Key extends `on${infer Name}` ? Uncapitalize<Name> : never

export type Option = 'Once' | 'Capture' | 'Passive'

type Modifier = 'stop' | 'prevent' | 'self' | Lowercase<Option>

// TypeScript tests each template pattern against every attribute, but only looks up a plain name. So patterns are kept
// few.
export type Usual = `on${'Click' | 'Mousedown' | 'Keydown' | 'Keyup' | 'Keypress' | 'Submit'}`

type WithOption = { [Key in keyof Events as `${Key}${Option}`]?: Listener<Events[Key]> }

type WithModifier = { [Key in keyof Events as `${Key}_${Modifier}` | `vOn:${EventName<Key>}`]?: Hint<Events[Key]> }

type WithAnyModifiers = {
  [Key in Usual as `${Key}${'_' | ':'}${string}` | `vOn:${EventName<Key>}_${string}`]: Hint<Events[Key]>
}

type VNodeHooks = Pick<VNodeProps, keyof VNodeProps & `onVnode${string}`>

/** `vShow`, `vModel_trim`, `vFocus:top` and every other directive. TypeScript accepts dashed names by itself. */
export interface Directives {
  [name: `v${Capitalize<string>}`]: unknown
  vHtml?: string | number | null
  'v-html'?: string | number | null
  vOn?: object
  'v-on'?: object
  vBind?: object | null
  'v-bind'?: object | null
  vMemo?: readonly unknown[]
  'v-memo'?: readonly unknown[]
}

type AnyModifier = Modifier | 'exact' | 'ctrl' | 'shift' | 'alt' | 'meta' | 'left' | 'middle' | 'right'

type KeyListener = `onKey${string}${'_' | ':'}${string}`

/**
 * Gives a listener with modifiers its event. TypeScript goes through every name that an element takes at each tag, so
 * these many are kept out of that list. It is an interface, since a mapped type's names are worked out at each use.
 */
export interface ListenerHints extends WithModifier, WithAnyModifiers {}

export interface ElementSpellings extends Directives, VNodeHooks, WithOption {
  /** One pattern serves `_stop` and `:stop`. A second placeholder makes the first match a letter. */
  [name: `on${string}${AnyModifier}` | KeyListener | `on${string}${Option}${string}${string}`]: unknown
  /** The event of exactly that name. */
  [name: `on:${string}`]: Listener<AnyEvent> | undefined
}

/** After a colon it is the whole word, so that a misspelt `onUpdate:leftOpen` is not taken for one. */
type EndingIn<Word extends string> = `on${string}_${Word}${string}` | `on${string}:${Word}`

export interface ComponentListeners<Value> {
  [name: EndingIn<AnyModifier | 'native'> | KeyListener | `vOn:${string}`]: Value
  /** A listener for the root element, whatever the component emits. */
  [name: `on:${string}`]: Listener<AnyEvent> | undefined
}

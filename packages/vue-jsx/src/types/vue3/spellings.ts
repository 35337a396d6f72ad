// The names that any element, or any component, takes.
import type { Events, VNodeProps } from 'vue3'

type Listener<Event> = ((event: Event) => unknown) | readonly ((event: Event) => unknown)[]

/** With no value, only the modifiers apply. */
type Modified<Event> = Listener<Event> | true | undefined

/* eslint-disable-next-line @typescript-eslint/no-explicit-any -- the event is not known, yet any handler must fit */
type AnyEvent = any

type EventName<Key> = Key extends `on${infer Name}` ? Uncapitalize<Name> : never

export type Option = 'Once' | 'Capture' | 'Passive'

type Modifier = 'stop' | 'prevent' | 'self' | Lowercase<Option>

// TypeScript tests each template pattern against every attribute, but only looks up a plain name. So patterns are kept
// few.
export type Usual = `on${'Click' | 'Mousedown' | 'Keydown' | 'Keyup' | 'Keypress' | 'Submit'}`

type WithOption = { [Key in keyof Events as `${Key}${Option}`]?: Listener<Events[Key]> }

type WithModifier = { [Key in keyof Events as `${Key}_${Modifier}` | `vOn:${EventName<Key>}`]?: Modified<Events[Key]> }

type WithAnyModifiers = {
  [Key in Usual as `${Key}${'_' | ':'}${string}` | `vOn:${EventName<Key>}_${string}`]: Modified<Events[Key]>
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

/** After a colon it is the whole word, so that a misspelt `onUpdate:leftOpen` is not taken for one. */
type EndingIn<Word extends string> = `on${string}_${Word}${string}` | `on${string}:${Word}`

/** These are interfaces, since TypeScript works out a mapped type's names again at each use. */
export interface ElementSpellings extends Directives, VNodeHooks, WithOption, WithModifier, WithAnyModifiers {
  [name: EndingIn<AnyModifier> | `on${string}${Option}${Option}`]: unknown
  /** The event of exactly that name. */
  [name: `on:${string}`]: Listener<AnyEvent> | undefined
}

export interface ComponentListeners<Value> {
  [
    name: EndingIn<AnyModifier | 'native'> | `onKey${'down' | 'up' | 'press'}${'_' | ':'}${string}` | `vOn:${string}`
  ]: Value
  /** A listener for the root element, whatever the component emits. */
  [name: `on:${string}`]: Listener<AnyEvent> | undefined
}

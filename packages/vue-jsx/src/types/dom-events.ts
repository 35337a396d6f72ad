/* eslint-disable @typescript-eslint/no-explicit-any -- a listener's arguments are unknown, yet any handler must fit */
export type AnyHandler = (...args: any[]) => unknown
export type Listener<Handler> = Handler | readonly Handler[]

export type DomEvents = HTMLElementEventMap

type Targeted<Name extends keyof DomEvents, Target> = DomEvents[Name] & {
  currentTarget: Target
} & (Name extends 'input' | 'change'
    ? Target extends HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement
      ? { target: Target }
      : unknown
    : unknown)

/** `onClick`, `onclick` and `on-click`, or the same with another prefix. */
export type DomListeners<Prefix extends string, Target> = {
  [Name in keyof DomEvents as `${Prefix}${Capitalize<Name> | Name | `-${Name}`}`]?: Listener<
    (event: Targeted<Name, Target>) => unknown
  >
}

// Each pattern is tried on each attribute of each element, so only the usual events have a typed one.
type Usual =
  'click' | 'dblclick' | 'contextmenu' | 'mousedown' | 'mouseup' | 'keydown' | 'keyup' | 'keypress' | 'submit' | 'wheel'

type UsualModified = {
  [Name in Usual as `on${Capitalize<Name>}${'_' | ':'}${string}` | `vOn:${Name}_${string}`]:
    Listener<(event: DomEvents[Name]) => unknown> | true | undefined
}

type DirectiveListeners = { [Name in keyof DomEvents as `vOn:${Name}`]?: Listener<(event: DomEvents[Name]) => unknown> }

/**
 * Listeners with modifiers. With no value, only the modifiers apply. Like the others, it is an interface:
 * TypeScript works out a mapped type's names again at each use, which makes checking several times slower.
 */
export interface ModifiedListeners extends UsualModified, DirectiveListeners {
  [name: `on${Capitalize<string>}${'_' | ':'}${string}`]: unknown
}

/** `vShow`, `vModel_trim`, `vFocus:top` and every other directive. TypeScript accepts dashed names by itself. */
export interface Directives {
  [name: `v${Capitalize<string>}`]: unknown
  vShow?: unknown
  vHtml?: string | number | null
  'v-html'?: string | number | null
  vOn?: object
  vBind?: object | null
  vMemo?: readonly unknown[]
  'v-memo'?: readonly unknown[]
  'v-else'?: true
  'v-once'?: true
}

// The attributes of a component's tag. No type that is made for each component renames its keys with `as`, since
// TypeScript works such names out again for each attribute that it checks.
import type { AllowedComponentProps, Events, HTMLAttributes, VNodeProps } from 'vue3'
import type { AnyHandler, Listener } from '../dom-events.js'
import type { ModelAttributes, ThroughModels } from './models.js'
import type { SlotAttributes } from './slots.js'
import type { ComponentListeners, Directives, ListenerHints, Option, Usual } from './spellings.js'

/** Attributes that every element has, and so any root. A name that is often a prop is left out, as it may be misspelt. */
// prettier-ignore
type GlobalAttribute =
  | 'id' | 'title' | 'role' | 'tabindex' | 'hidden' | 'inert' | 'lang' | 'dir'
  | 'accesskey' | 'contenteditable' | 'draggable' | 'spellcheck' | 'translate'

type UsualWithOption = `${Usual}${Option}` | `on${'Scroll' | 'Wheel' | 'Touchstart' | 'Touchmove'}Passive`

type Among<Name> = Name extends keyof HTMLAttributes ? Name : never

type RootAttributes = Pick<HTMLAttributes, Among<GlobalAttribute | keyof Events | UsualWithOption>> &
  AllowedComponentProps &
  VNodeProps

/** What falls through to the root, unless the component declares it. Few keys are omitted, so components share the result. */
type FallingThrough<Props> = Omit<RootAttributes, keyof Props & keyof RootAttributes>

type DeclaredListeners<Props> = Exclude<
  keyof Props & `on${Capitalize<string>}`,
  keyof VNodeProps | `${string}:${string}`
>

type OtherSpellings<Key> = Key extends `on${infer Name}` ? `${Key}Once` | `vOn:${Uncapitalize<Name>}` : never
type ListenerOf<Spelling> = Spelling extends `vOn:${infer Name}`
  ? `on${Capitalize<Name>}`
  : Spelling extends `${infer Key}Once`
    ? Key
    : never

/** `onSaveOnce` and `vOn:save`, for each event that the component declares. */
type EventSpellings<Props> = {
  [Spelling in Exclude<OtherSpellings<DeclaredListeners<Props>>, keyof Props>]?: Props[ListenerOf<Spelling> &
    keyof Props]
}

interface Spellings extends Directives, ComponentListeners<Listener<AnyHandler> | boolean | null | undefined> {}

type Additions<Component, Props> = Spellings &
  FallingThrough<Props> &
  EventSpellings<Props> &
  ModelAttributes<Props> &
  SlotAttributes<Component, Props>

/** vue-tsc lets a generic component take any attribute, with an index signature that hides the names of its props. */
type Declared<Component, Props> = string extends keyof Props
  ? [Component, Props] extends [(...args: never) => { __ctx?: object }, Record<string, unknown> & infer Own]
    ? Own
    : Props
  : Props

type OfComponent<Component, Props, Own = Declared<Component, Props>> = (Props | ThroughModels<Own>) &
  Additions<Component, Own>

// `keyof` would say the same, but takes a long time on so many attributes.
type IsElement<Props> = [Props] extends [{ onScrollPassive?: infer Listener }]
  ? unknown extends Listener
    ? false
    : true
  : false

/**
 * Inside a generic wrapper, conditional types stay unresolved, and nothing is assignable to them. There this type is
 * `Props`, because TypeScript accepts any branch of an unresolved index. Everywhere else it is `never`.
 */
type WhileGeneric<Type, Props> = { props: Props }[[Type] extends [unknown] ? never : 'props']

/** While a generic component's props are unresolved, an index keeps the many hints out of its attributes. */
type HintsFor<Props> = { element: ListenerHints; other: unknown }[IsElement<Props> extends true ? 'element' : 'other']

type OfOtherTag<Component, Props> = 0 extends 1 & Props
  ? Props
  : string extends Component
    ? HTMLAttributes & ListenerHints & { [name: string]: unknown }
    : OfComponent<Component, Props>

/** TypeScript applies this to elements too, with a new `Component` for each tag. So they take a path that skips it. */
export type Attributes<Component, Props> =
  | (IsElement<Props> extends true
      ? Props & HintsFor<Props>
      : OfOtherTag<Component, Props> | WhileGeneric<Component, Props>)
  | WhileGeneric<Props, Props>

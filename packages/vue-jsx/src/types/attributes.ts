// Every spelling that the compiler accepts on a tag.
import type { VNode, VNodeData } from 'vue'
import type { HTMLAttributes } from 'vue/types/jsx'
import type { Nothing } from './component.js'
import type { AnyHandler, Directives, DomListeners, Listener, ModifiedListeners } from './dom-events.js'
import type { Anything, When } from './switches.js'

export type Child = VNode | string | number | boolean | null | undefined | void | readonly Child[]

export interface VNodeAttributes extends Directives {
  key?: string | number | symbol
  ref?: VNodeData['ref']
  refInFor?: boolean
  slot?: string
  class?: unknown
  staticClass?: string
  style?: VNodeData['style']
  attrs?: object
  domProps?: object
  on?: object
  hook?: object
  directives?: VNodeData['directives']
  domPropsInnerHTML?: string
  domPropsTextContent?: string
  [name: `${'domProps' | 'attrs'}${Capitalize<string>}`]: unknown
  hookInit?: VNodeHook
  hookCreate?: VNodeHook
  hookInsert?: VNodeHook
  hookPrepatch?: VNodeHook
  hookUpdate?: VNodeHook
  hookPostpatch?: VNodeHook
  hookDestroy?: VNodeHook
  hookRemove?: (vnode: VNode, done: () => void) => unknown
}

type VNodeHook = (vnode: VNode, next: VNode) => unknown

/** Vue's own listener types know neither the element nor lists of handlers. */
export type WithoutListeners<Attributes> = Omit<Attributes, `on${string}` | keyof VNodeAttributes>

type Dashed<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Dashed<Rest>}`
  : Name

type RequiredKeys<Props> = { [Key in keyof Props]-?: Nothing extends Pick<Props, Key> ? never : Key }[keyof Props] &
  string

type Present<Name extends string> = { [Key in Name]: unknown }
type OneOf<Name extends string> = Name extends string ? Present<Name> : never

/** The ways to give the props that are required. */
type Given<Name extends string> = [Name] extends [never]
  ? unknown
  : | Present<Name>
    | Present<Dashed<Name>>
    | Present<`props${Capitalize<Name>}`>
    | OneOf<'props' | 'attrs' | 'vBind' | 'v-bind'>
    | ('value' extends Name
        ? Present<Exclude<Name, 'value'>> & OneOf<`${'vModel' | 'v-model'}${'' | '_trim' | '_number'}`>
        : never)
    | { [Key in Name]: Present<Exclude<Name, Key>> & OneOf<`${'vModel' | 'v-model'}:${Key}`> }[Name]

type PropAttributes<Props> = Partial<Props> & {
  [Key in keyof Props & string as `props${Capitalize<Key>}` | `props-${Key}` | Exclude<Dashed<Key>, Key>]?: Props[Key]
} & { props?: Partial<Props> } & Given<RequiredKeys<Props>>

type EventAttributes<Events> = [keyof Events] extends [never]
  ? { [name: `on${Capitalize<string>}`]: Listener<AnyHandler> | true | undefined }
  : {
      [Name in keyof Events & string as `on${Capitalize<Name>}` | `on-${Name}` | `vOn:${Name}`]?: Listener<Events[Name]>
    } & {
      [name: `on${Capitalize<string>}${'_' | ':'}native${string}`]: unknown
    }

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- undeclared slot props may be anything
type AnySlots = { [name: string]: ((props: any) => Child) | undefined }

type SlotFunctions<Slots> = [keyof Slots] extends [never]
  ? AnySlots
  : { [Name in keyof Slots]?: (props: Exclude<Slots[Name], undefined>) => Child }

interface SlotAttributes<Functions> {
  scopedSlots?: Functions
  vSlots?: Functions
  'v-slots'?: Functions
  children?: Child | Functions | Functions['default' & keyof Functions]
}

interface ComponentOnly extends VNodeAttributes, DomListeners<'nativeOn', HTMLElement> {
  nativeOn?: object
  [name: `nativeOn${string}${'_' | ':'}${string}`]: unknown
}

/** The attributes of a component. */
export type TagAttributes<Props, Events = Nothing, Slots = Nothing> = ComponentOnly &
  Omit<{ id?: string; model?: unknown }, keyof Props> &
  PropAttributes<Props> &
  EventAttributes<Events> &
  SlotAttributes<SlotFunctions<Slots>> &
  When<'enableHtmlAttrs', Omit<WithoutListeners<HTMLAttributes>, keyof Props>> &
  When<'allowUnknownProps', Anything>

interface ElementOnly<Target> extends VNodeAttributes, DomListeners<'on', Target>, ModifiedListeners {
  children?: unknown
  is?: string
  [name: `xlink${string}`]: unknown
}

/** The attributes of an element. `Own` is Vue's list for it. */
export type ElementAttributes<Own, Target> = WithoutListeners<Own> &
  ElementOnly<Target> &
  When<'allowElementUnknownAttrs', Anything>

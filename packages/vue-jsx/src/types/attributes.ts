// Every spelling that the compiler accepts on a tag.
import type { VNode, VNodeData } from 'vue'
import type { HTMLAttributes } from 'vue/types/jsx'
import type { Nothing } from './component.js'
import type { Dashed } from './dashed.js'
import type { AnyHandler, Directives, DomListeners, Listener, ModifiedListeners } from './dom-events.js'
import type { Given, ModelAttributes } from './models.js'
import type { Respelled } from './respelled.js'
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
  staticStyle?: object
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

type PropSpelling<Key> = Key extends string
  ? [`props${Capitalize<Key>}` | `props-${Key}` | Exclude<Dashed<Key>, Key>, Key]
  : never

type PropAttributes<Props, Model> = Partial<Props> &
  Respelled<Props, PropSpelling<keyof Props>> & { props?: Partial<Props> } & ModelAttributes<Props, Model> &
  Given<Props, Model>

/** It may have other events too, as `$listeners` has. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only this index signature takes an interface
type ListenerObject<Events> = { [Name in keyof Events]?: Listener<Events[Name]> } & { [name: string]: any }

type EventSpelling<Name> = Name extends string ? [`on${Capitalize<Name>}` | `on-${Name}` | `vOn:${Name}`, Name] : never

type EventAttributes<Events> = [keyof Events] extends [never]
  ? // The second placeholder forces the first to match a letter, which excludes `on` itself.
    { [name: `on${Capitalize<string>}${string}`]: Listener<AnyHandler> | true | undefined }
  : Respelled<{ [Name in keyof Events]: Listener<Events[Name]> }, EventSpelling<keyof Events>> & {
      [Name in `on${Capitalize<keyof Events & string>}_${string}`]: Listener<AnyHandler> | true | undefined
    } & {
      [name: `on${Capitalize<string>}${'_' | ':'}native${string}`]: unknown
      on?: ListenerObject<Events>
    }

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- undeclared slot props may be anything
type AnySlots = { [name: string]: ((props: any) => Child) | undefined }

type SlotFunctions<Slots> = [keyof Slots] extends [never]
  ? AnySlots
  : { [Name in keyof Slots]?: (props: Exclude<Slots[Name], undefined>) => Child }

type SlotSpelling<Name> = Name extends string ? [`${'v-slots' | 'vSlots'}:${Name}`, Name] : never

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
export type TagAttributes<Props, Events = Nothing, Slots = Nothing, Model = 'value'> = ComponentOnly &
  Omit<{ id?: string; model?: unknown }, keyof Props> &
  PropAttributes<Props, Model> &
  EventAttributes<Events> &
  SlotAttributes<SlotFunctions<Slots>> &
  Respelled<SlotFunctions<Slots>, SlotSpelling<keyof Slots>> &
  When<'enableHtmlAttrs', Omit<WithoutListeners<HTMLAttributes>, keyof Props>> &
  When<'allowUnknownProps', Anything>

interface ElementOnly<Target> extends VNodeAttributes, DomListeners<'on', Target>, ModifiedListeners {
  children?: unknown
  is?: string | object | null
  [name: `xlink${string}`]: string | number | null | undefined
}

/** The attributes of an element. `Own` is Vue's list for it. */
export type ElementAttributes<Own, Target> = WithoutListeners<Own> &
  ElementOnly<Target> &
  When<'allowElementUnknownAttrs', Anything>

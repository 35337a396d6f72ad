// The functions that fill a component's slots, from what it declares.
import type { Slots as UndeclaredSlots, VNode } from 'vue3'
import type { AnyHandler } from '../dom-events.js'
import type { Applied, GenericNames, Narrowable, UnlessNarrowed } from './generic-slots.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- undeclared slot props may be anything */

/** A template does not show the slots that a script or a parent reads, which are usually these. */
type Unlisted<Slots, Props> = Record<Exclude<'default' | keyof Props, keyof Slots>, any>

/** vue-tsc adds a component's slots to Vue's default, which has every name. */
type OfInstance<Instance, Props = unknown> = Instance extends { $slots: infer Slots }
  ? [string, Slots] extends [keyof Slots, UndeclaredSlots & infer Own]
    ? unknown extends Own
      ? unknown
      : Own & Unlisted<Own, Props>
    : Slots
  : unknown

type OfFunction<Component> = Component extends (props: any, context: infer Context) => unknown
  ? NonNullable<Context> extends { slots: infer Slots }
    ? Slots & GenericNames<Component, Slots>
    : unknown
  : unknown

/** A type parameter that the tag does not settle reads as `unknown`. */
type Loosened<Props> = unknown extends Props
  ? any
  : Props extends Record<string, unknown>
    ? { [Key in keyof Props]: unknown extends Props[Key] ? any : Props[Key] }
    : Props

/**
 * A function whose parameter has a type of its own, which may be narrower and leave members out. Methods allow that.
 * The overloads differ in their type parameters, so that TypeScript types an unannotated parameter from neither.
 */
type Annotated<Props> = {
  fill(props: Partial<Props>, ...others: any[]): unknown
  fill<Unused>(props: Partial<Props>, ...others: Unused[]): unknown
}['fill']

type Taking<Props, Checked = Props> = ((props: Loosened<Props>, ...others: any[]) => unknown) | Annotated<Checked>

type Constructor<Instance = unknown> = abstract new (...args: any[]) => Instance

/** A component with its tag's props, which imply its type arguments. `undefined` if those are applied already. */
type Tag = [component: unknown, props: unknown] | undefined

type TakingAt<At extends Tag, Name extends PropertyKey, Given> = At extends [infer Component, infer Props]
  ? Component extends Constructor
    ? Taking<UnlessNarrowed<Component, Props, Name, Given>>
    : Taking<
        Applied<Component, Props, Name, Given>,
        Narrowable<Component, Given, Applied<Component, Props, Name, Given>>
      >
  : Taking<Given>

/** Vue types `name?: Props` as a slot with optional props, but the author meant that the slot is optional. */
type PropsOf<Slot, First> = undefined extends Slot ? Exclude<First, undefined> : First

type Filler<Slot, Name extends PropertyKey, At extends Tag> = 0 extends 1 & Slot
  ? AnyHandler
  : Exclude<Slot, undefined | null | false> extends (...args: infer Args) => unknown
    ? [Args] extends [[]]
      ? () => unknown
      : TakingAt<At, Name, PropsOf<Slot, Args[0]>>
    : AnyHandler

type Fillers<Slots, At extends Tag> = { [Name in keyof Slots]?: Filler<Slots[Name], Name, At> | null | false } & {
  $stable?: boolean
}

type Content = VNode | string | number | boolean | Date | null | undefined | void | readonly unknown[]

/** `unknown`, written so that a function beside it in a union still gives its parameters. */
type Anything = NonNullable<unknown> | null | undefined | void

type Undeclared = Anything | AnyHandler | { [name: string]: AnyHandler }

/** An object of slots, or the default slot alone. Where a slot may have any name, nothing is refused. */
type Value<Slots, At extends Tag> = [keyof Slots] extends [never]
  ? Undeclared
  : | Fillers<Slots, At>
    | ('default' extends keyof Slots ? Filler<Slots['default'], 'default', At> : never)
    | (string extends keyof Slots ? Anything : null)

/** A library such as Vuetify has its slots among its props, where a generic one has its type arguments. */
type HasSlotProps<Props> = string extends keyof Props ? false : 'v-slots' extends keyof Props ? true : false

type SlotProps<Props> = Props['v-slots' & keyof Props]

interface Together<Slots, Props, At extends Tag> {
  'v-slots'?: HasSlotProps<Props> extends true ? unknown : Value<Slots, At>
  vSlots?: HasSlotProps<Props> extends true ? SlotProps<Props> : Value<Slots, At>
  'v-children'?:
    | Content
    | (HasSlotProps<Props> extends true
        ? '$children' extends keyof Props
          ? Props['$children']
          : Undeclared
        : Value<Slots, At>)
}

type ByName<Slots, At extends Tag> = {
  [Name in `${'v-slots' | 'vSlots'}:${keyof Slots & string}`]?: string extends keyof Slots
    ? Undeclared
    : Name extends `${string}:${infer Slot extends keyof Slots & string}`
      ? Filler<Slots[Slot], Slot, At>
      : never
}

/** Vuetify hands one slot to another by name, even to one that has no props for it. */
type Forwardable<Slots> = {
  [Name in keyof Slots]: Slots[Name] extends (() => unknown) | false | undefined ? any : Slots[Name]
}

/** What a class takes through its instance, which has the tag's type arguments. Only an interface can go there. */
export type InstanceSlots<Instance, Props = Instance['$props' & keyof Instance]> = Together<
  OfInstance<Instance, Props>,
  Props,
  undefined
>

export type SlotAttributes<Component, Props> = [Component] extends [Constructor<infer Instance>]
  ? HasSlotProps<Props> extends true
    ? ByName<Forwardable<NonNullable<SlotProps<Props>>>, undefined>
    : ByName<OfInstance<Instance>, [Component, Props]>
  : Together<OfFunction<Component>, Props, [Component, Props]> & ByName<OfFunction<Component>, [Component, Props]>

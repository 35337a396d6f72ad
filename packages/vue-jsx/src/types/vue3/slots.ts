// The functions that fill a component's slots, from what it declares.
import type { VNode } from 'vue3'
import type { AnyHandler } from '../dom-events.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- undeclared slot props may be anything */
type DeclaredSlots<Component> = Component extends abstract new (...args: any[]) => { $slots: infer Slots }
  ? Slots
  : Component extends (props: any, context: infer Context) => unknown
    ? NonNullable<Context> extends { slots: infer Slots }
      ? Slots
      : unknown
    : unknown

/** The type parameter of a generic component is not known here, and reads as `unknown`. */
type Loosened<Props> = unknown extends Props
  ? any
  : Props extends Record<string, unknown>
    ? { [Key in keyof Props]: unknown extends Props[Key] ? any : Props[Key] }
    : Props

/** Vue types `name?: Props` as a slot with optional props, but the author meant that the slot is optional. */
type PropsOf<Slot, First> = Loosened<undefined extends Slot ? Exclude<First, undefined> : First>

/** Declared as a method, whose parameters are bivariant, so that a narrower parameter type is accepted. */
type Filler<Slot> =
  NonNullable<Slot> extends (...args: infer Args) => unknown
    ? [Args] extends [[]]
      ? () => unknown
      : { fill(props: PropsOf<Slot, Args[0]>, ...others: any[]): unknown }['fill']
    : AnyHandler

type Fillers<Slots> = { [Name in keyof Slots]?: Filler<Slots[Name]> | null | false } & { $stable?: boolean }

type Content = VNode | string | number | boolean | Date | null | undefined | void | readonly unknown[]

/** Any value at all, written so that a function in it still gets its parameters. */
type Undeclared = NonNullable<unknown> | null | undefined | AnyHandler | { [name: string]: AnyHandler }

type Given<Slots> =
  Fillers<Slots> | ('default' extends keyof Slots ? Filler<Slots['default']> : never) | null | undefined

type ByName<Slots> = {
  [
    Name in `${'v-slots' | 'vSlots'}:${keyof Slots & string}`
  ]?: Name extends `${string}:${infer Slot extends keyof Slots & string}` ? Filler<Slots[Slot]> : never
}

interface AnySlots {
  'v-slots'?: Undeclared
  vSlots?: Undeclared
  'v-children'?: Undeclared | void
}

type AttributesFor<Slots> = [keyof Slots] extends [never]
  ? AnySlots
  : string extends keyof Slots
    ? AnySlots
    : { 'v-slots'?: Given<Slots>; vSlots?: Given<Slots>; 'v-children'?: Given<Slots> | Content } & ByName<Slots>

/** A library such as Vuetify has its slots among its props, where a generic one keeps its parameter. */
export type SlotAttributes<Component, Props> = 'v-slots' extends keyof Props
  ? {
      vSlots?: Props['v-slots']
      'v-children'?: '$children' extends keyof Props ? Props['$children'] | Content : Undeclared
    }
  : AttributesFor<DeclaredSlots<Component>>

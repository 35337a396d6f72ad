// What a component's type says about its props, events and scoped slots.
import type { VNode, VueConstructor } from 'vue'
import type { AnyHandler } from './dom-events.js'

export type Nothing = Record<never, never>

/** These fields exist only as types. */
export interface Declared<Props, Events, ScopedSlots> {
  readonly _tsxProps: Props
  readonly _tsxEvents: Events
  readonly _tsxSlots: ScopedSlots
  readonly $props: Readonly<Props>
  readonly $scopedSlots: {
    readonly [Name in keyof ScopedSlots]: (props: Exclude<ScopedSlots[Name], undefined>) => VNode[] | undefined
  }
}

export interface DeclaredSlots<ScopedSlots> {
  readonly _tsxSlots: ScopedSlots
}

type Base = VueConstructor extends VueConstructor<infer V> ? V : never

// The last construct signature of `Vue.extend`'s result gives the instance with nothing generic in it.
type InstanceOf<C> = C extends abstract new (...args: never[]) => infer V ? V : never

// `Vue.extend` and plain classes mix props with data and methods, and forget which are required.
type InstanceProps<V> = V extends { _tsxProps: infer Props }
  ? Props
  : V extends { $props: infer Props }
    ? string extends keyof Props
      ? Partial<Omit<V, keyof Base | 'render'>>
      : Props
    : Nothing

/** The props of a component. */
export type PropsOf<C> = C extends abstract new (...args: never[]) => unknown
  ? InstanceProps<InstanceOf<C>>
  : C extends (context: infer Context) => unknown
    ? Context extends { props: infer Props }
      ? Props
      : Nothing
    : Nothing

type FromList<Names> = Names extends readonly (infer Name extends string)[]
  ? string extends Name
    ? never
    : { [Event in Name]: AnyHandler }
  : never

type FromValidators<Emits> = {
  [Event in keyof Emits]: Emits[Event] extends (...args: infer Args) => unknown
    ? (...args: Args) => unknown
    : AnyHandler
}

type FromEmits<Emits> = [FromList<Emits>] extends [never]
  ? [Exclude<Emits, readonly unknown[]>] extends [never]
    ? Nothing
    : FromValidators<Exclude<Emits, readonly unknown[]>>
  : FromList<Emits>

/** An event is declared as `save` or `onSave`, by its handler or by its payload. */
type FromDeclared<Events> = {
  [
    Name in keyof Events & string as Name extends `on${infer Rest extends Capitalize<string>}`
      ? Uncapitalize<Rest>
      : Name
  ]-?: NonNullable<Events[Name]> extends AnyHandler
    ? [NonNullable<Events[Name]>] extends [never]
      ? () => unknown
      : NonNullable<Events[Name]>
    : (payload: Events[Name]) => unknown
}

/** Handlers by event name. Empty if the component declares none. */
export type EventsOf<C> = [InstanceOf<C>] extends [never]
  ? Nothing
  : InstanceOf<C> extends { _tsxEvents: infer Events }
    ? FromDeclared<Events>
    : 'emits' extends keyof C
      ? FromEmits<NonNullable<C['emits']>>
      : Nothing

/** Slot props by slot name. Empty if the component declares none. */
export type SlotsOf<C> =
  C extends DeclaredSlots<infer Slots>
    ? Slots
    : [InstanceOf<C>] extends [never]
      ? Nothing
      : InstanceOf<C> extends DeclaredSlots<infer Slots>
        ? Slots
        : Nothing

import Vue, { type VueConstructor } from 'vue'
import type { Declared, DeclaredSlots, Nothing } from './types/component.js'

type Instance = VueConstructor extends VueConstructor<infer V> ? V : never
type Statics = Pick<VueConstructor, keyof VueConstructor>

export type Component<Props = Nothing, Events = Nothing, ScopedSlots = Nothing> = Instance &
  Declared<Props, Events, ScopedSlots>

/** `Vue`, as a base for class components whose props, events and scoped slots TSX should know. */
export const Component = Vue as unknown as Statics &
  (new <Props = Nothing, Events = Nothing, ScopedSlots = Nothing>(
    options?: object,
  ) => Component<Props, Events, ScopedSlots>)

export interface Converter<Props, Events, ScopedSlots> {
  convert<C>(
    component: C,
  ): Statics &
    (new (
      options?: object,
    ) => Component<Props, Events, ScopedSlots> &
      (C extends new (...args: never[]) => infer V ? Omit<V, keyof Component> : unknown))
}

const same = <T>(value: T): never => value as never

/** Gives types to a component that has none. `convert` returns the component itself. */
export const ofType = <Props, Events = Nothing, ScopedSlots = Nothing>(): Converter<Props, Events, ScopedSlots> => ({
  convert: same,
})

/** Declares the scoped slots of an object component, and keeps its inferred props and events. */
export const withScopedSlots = <ScopedSlots>(): (<C>(component: C) => C & DeclaredSlots<ScopedSlots>) => same

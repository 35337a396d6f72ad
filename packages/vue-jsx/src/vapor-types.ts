// Vapor components in TSX, for Vue 3.6.
/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-explicit-any -- it merges with Vue's declarations */
import type { ComponentObjectPropsOptions, DefineSetupFnComponent, EmitsOptions } from 'vue36'
import type { RenderFunction, SetupContext, SlotsType } from 'vue36'

/** What the function form of `defineVaporComponent` takes after `setup`. */
export interface VaporOptions<Props, Emits, Event extends string, Slots> {
  name?: string
  inheritAttrs?: boolean
  props?: Props
  emits?: Emits | Event[]
  slots?: Slots
}

declare module 'vue36' {
  // One overload for each form of `props`: a union of the two loses the types of `setup`'s parameters.
  /** With a render function, it is typed as `defineComponent` is. */
  export function defineVaporComponent<
    Props extends Record<string, any>,
    Emits extends EmitsOptions = {},
    Event extends string = string,
    Slots extends SlotsType = {},
  >(
    setup: (props: Props, context: SetupContext<Emits, Slots>) => RenderFunction | Promise<RenderFunction>,
    options?: VaporOptions<(keyof NoInfer<Props>)[], Emits, Event, Slots>,
  ): DefineSetupFnComponent<Props, Emits, Slots> & { vapor?: true }
  export function defineVaporComponent<
    Props extends Record<string, any>,
    Emits extends EmitsOptions = {},
    Event extends string = string,
    Slots extends SlotsType = {},
  >(
    setup: (props: Props, context: SetupContext<Emits, Slots>) => RenderFunction | Promise<RenderFunction>,
    options?: VaporOptions<ComponentObjectPropsOptions<Props>, Emits, Event, Slots>,
  ): DefineSetupFnComponent<Props, Emits, Slots> & { vapor?: true }
}

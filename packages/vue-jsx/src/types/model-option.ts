// Vue's own `defineComponent` forgets which prop the option `model` names. This form of it keeps that.
import type { ComponentOptionsMixin, ComponentOptionsWithProps, DefineComponent } from 'vue'
import type { ComputedOptions, MethodOptions } from 'vue/types/v3-component-options'
import type { ComponentObjectPropsOptions } from 'vue/types/v3-component-props'
import type { EmitsOptions } from 'vue/types/v3-setup-context'
import type { Nothing } from './component.js'

// The module is one that only Vue 2.7 has, so that Vue 3 never gets this.
declare module 'vue/types/v3-define-component' {
  function defineComponent<
    Model extends string,
    Props extends ComponentObjectPropsOptions = Nothing,
    Bindings = Nothing,
    Data = Nothing,
    Computed extends ComputedOptions = Nothing,
    Methods extends MethodOptions = Nothing,
    Mixin extends ComponentOptionsMixin = ComponentOptionsMixin,
    Extends extends ComponentOptionsMixin = ComponentOptionsMixin,
    Emits extends EmitsOptions = Nothing,
    Events extends string = string,
  >(
    options: { model: { prop: Model }; functional?: never } & ComponentOptionsWithProps<
      Props,
      Bindings,
      Data,
      Computed,
      Methods,
      Mixin,
      Extends,
      Emits,
      Events
    >,
  ): DefineComponent<Props, Bindings, Data, Computed, Methods, Mixin, Extends, Emits> & { readonly _tsxModel: Model }
}

/** The prop that `vModel` gives. Where a `model` could be out of the type's sight, it is any of several, or `never` for any value. */
export type ModelOf<Component> = Component extends { readonly _tsxModel: infer Model }
  ? Model
  : 'emits' extends keyof Component
    ? 'value'
    : Component extends abstract new (...args: never[]) => unknown
      ? UnknownModel<Component>
      : 'value'

type UnknownModel<Component> = Component extends abstract new (...args: never[]) => { _tsxProps: infer Props }
  ? 'value' extends keyof Props
    ? 'value'
    : keyof Props
  : never

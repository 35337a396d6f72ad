// Vue's `defineComponent` loses the prop name in the option `model`. These overloads keep it.
import type { ComponentOptionsMixin, ComponentOptionsWithProps, DefineComponent } from 'vue'
import type { ComputedOptions, MethodOptions } from 'vue/types/v3-component-options'
import type { ComponentObjectPropsOptions } from 'vue/types/v3-component-props'
import type { EmitsOptions } from 'vue/types/v3-setup-context'
import type { PropsOf } from './component.js'
import type { Camel } from './dashed.js'

/* eslint-disable @typescript-eslint/no-empty-object-type -- a name of ours could not be written in the user's declarations */

// The module is one that only Vue 2.7 has, so that Vue 3 never gets this.
declare module 'vue/types/v3-define-component' {
  function defineComponent<
    Model extends string,
    Props extends ComponentObjectPropsOptions = {},
    Bindings = {},
    Data = {},
    Computed extends ComputedOptions = {},
    Methods extends MethodOptions = {},
    Mixin extends ComponentOptionsMixin = ComponentOptionsMixin,
    Extends extends ComponentOptionsMixin = ComponentOptionsMixin,
    Emits extends EmitsOptions = {},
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

  // A deliberate duplicate. When `data` comes before `methods`, TypeScript's first attempt cannot infer the methods,
  // and its second would pick Vue's own overload.
  function defineComponent<
    Model extends string,
    Props extends ComponentObjectPropsOptions = {},
    Bindings = {},
    Data = {},
    Computed extends ComputedOptions = {},
    Methods extends MethodOptions = {},
    Mixin extends ComponentOptionsMixin = ComponentOptionsMixin,
    Extends extends ComponentOptionsMixin = ComponentOptionsMixin,
    Emits extends EmitsOptions = {},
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

type Stated<Component> = Component extends { readonly _tsxModel: infer Model extends string }
  ? Model
  : Component extends { mixins?: readonly (infer Mixin)[]; extends?: infer Parent }
    ? 'emits' extends keyof Component
      ? ComponentOptionsMixin extends Mixin & Parent
        ? never
        : Stated<Mixin | Parent>
      : never
    : never

/**
 * The prop that `vModel` binds. If the type cannot show the option `model`, it is a union of props, or `never` to
 * accept any value.
 */
export type ModelOf<Component, Model extends string = Stated<Component>> = [Model] extends [never]
  ? Unstated<Component>
  : string extends Model
    ? keyof PropsOf<Component>
    : Camel<Model>

type Unstated<Component> = 'emits' extends keyof Component
  ? 'value'
  : Component extends abstract new (...args: never[]) => unknown
    ? UnknownModel<Component>
    : 'value'

type UnknownModel<Component> = Component extends abstract new (...args: never[]) => { _tsxProps: infer Props }
  ? 'value' extends keyof Props
    ? 'value'
    : keyof Props
  : never

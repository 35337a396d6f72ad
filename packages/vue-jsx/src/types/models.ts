// The props of a Vue 2 component that `vModel` gives, and the ways to give those that are required.
import type { Nothing } from './component.js'
import type { Dashed } from './dashed.js'
import type { Respelled } from './respelled.js'

type Directive = 'vModel' | 'v-model'
type DefaultModel = `${Directive}${'' | '_trim' | '_number' | '_lazy' | '_trim_number' | '_number_trim'}`
type NamedModel<Name extends string> = `${Directive}:${Name | Dashed<Name>}${'' | '_trim' | '_number'}`

type Present<Name extends string> = { [Key in Name]: unknown }
type OneOf<Name extends string> = Name extends string ? Present<Name> : never

/** The automatic runtime sees only values, so it takes a ref, or an object and a key. */
type Bound<Type> = Type | { value: Type } | readonly [object, PropertyKey, unknown?]

type ModelSpelling<Key> = Key extends string ? [`${Directive}:${Key | Dashed<Key>}`, Key] : never

/** `Model` is the prop that the default model gives. */
export type ModelAttributes<Props, Model> = {
  [Name in DefaultModel]?: [Model & keyof Props] extends [never] ? unknown : Bound<Props[Model & keyof Props]>
} & Respelled<{ [Key in keyof Props]: Bound<Props[Key]> }, ModelSpelling<keyof Props>>

type RequiredKeys<Props> = { [Key in keyof Props]-?: Nothing extends Pick<Props, Key> ? never : Key }[keyof Props] &
  string

type AsProps<Names extends string> = [Names] extends [never]
  ? unknown
  : Present<Names> | Present<Dashed<Names>> | Present<`props${Capitalize<Names>}`>

// The union grows with each named model, so at most two are supported.
type WithOneNamed<Names extends string> = {
  [Name in Names]: OneOf<`${Directive}:${Name}`> & Present<Exclude<Names, Name>>
}[Names]

type WithNamed<Names extends string> = {
  [Name in Names]: OneOf<NamedModel<Name>> & (AsProps<Exclude<Names, Name>> | WithOneNamed<Exclude<Names, Name>>)
}[Names]

type WithDefault<Names extends string, Model> = Model extends Names
  ? OneOf<DefaultModel> & (AsProps<Exclude<Names, Model>> | WithOneNamed<Exclude<Names, Model>>)
  : never

export type Given<Props, Model, Names extends string = RequiredKeys<Props>> = [Names] extends [never]
  ? unknown
  : | AsProps<Names>
    | OneOf<'props' | 'attrs' | 'vBind' | 'v-bind' | Exclude<'model', keyof Props>>
    | WithNamed<Names>
    | WithDefault<Names, Model>

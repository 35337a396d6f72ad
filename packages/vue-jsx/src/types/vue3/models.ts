// `v-model` on a component: it has the type of its prop, and stands in for that if it is required.
import type { Camel, Dashed } from '../dashed.js'

type Directive = 'v-model' | 'vModel'
type Modifier = '_trim' | '_number' | '_lazy'

type Named<Key extends string> = `${Directive}:${Key | Dashed<Key>}` | (Key extends 'modelValue' ? Directive : never)
type Modified<Key extends string> = `${Named<Key>}${'' | Modifier}`

/** Otherwise a generic component would take a bound record for the array form. `NoInfer` needs TypeScript 5.4. */
type NotInferred<Type> = [Type][[Type] extends [unknown] ? 0 : never]

/** The array form. With a string after it, the value is for the prop of that name. */
type Value<Type> = Type | readonly [NotInferred<Type>, object?] | readonly [unknown, string, unknown?]

type UpdatedBy<Listener> = Listener extends `onUpdate:${infer Key}` ? Camel<Key> : never

/** The props whose update the component declares. */
type Updated<Props> = keyof Props & ('modelValue' | UpdatedBy<keyof Props & `onUpdate:${string}`>)

type NotBindable =
  `on${Capitalize<string>}` | `${string}${'-' | '_' | '$'}${string}` | 'key' | 'ref' | 'class' | 'style'

/** If it declares no update, it may be any prop. */
type Bindable<Props> = [keyof Props & `onUpdate:${string}`] extends [never]
  ? Exclude<keyof Props & string, NotBindable>
  : Updated<Props>

type Unmodified<Name> = Name extends `${infer Key}${Modifier}` ? Key : Name
type KeyOf<Name> = Unmodified<Name> extends `${Directive}:${infer Key}` ? Camel<Key> : 'modelValue'

export type ModelAttributes<Props> = {
  [Name in Modified<Updated<Props>> | `${Directive}:${Bindable<Props>}`]?: Value<Props[KeyOf<Name> & keyof Props]>
}

// It does not test the prop's type. One that does not resolve, as without `vue-router`, would make every attribute `any`.
type RequiredOf<Props, Key> = Key extends keyof Props ? (object extends Pick<Props, Key> ? never : Key) : never

type OneOf<Name, Type> = Name extends string ? { [Key in Name]: Type } : never

/** Each key as a prop, or as a model with no modifier. The parameters of functions make an intersection of those. */
type EachOf<Props, Keys extends keyof Props & string> = {
  [Key in Keys]: (given: Pick<Props, Key> | OneOf<Named<Key>, Value<Props[Key]>>) => void
}[Keys] extends (given: infer All) => void
  ? All
  : unknown

type Optional<Props, Keys> = Omit<Props, Keys & keyof Props> & Partial<Pick<Props, Keys & keyof Props>>

/** One prop is given through a model in any way, and those with a declared update may be too. */
type WithModel<Props, Key, Others> = Key extends keyof Props & string
  ? Optional<Props, Key | Others> &
      (OneOf<Modified<Key>, Value<Props[Key]>> | OneOf<Directive, readonly [Props[Key], Key, unknown?]>) &
      EachOf<Props, Exclude<Others, Key> & keyof Props & string>
  : never

/** The ways to pass required props through `v-model`. */
export type ThroughModels<Props, Keys = RequiredOf<Props, Bindable<Props>>> = [Keys] extends [never]
  ? never
  : | WithModel<Props, Keys, RequiredOf<Props, Updated<Props>>>
    | (Optional<Props, Keys> & OneOf<'v-models' | 'vModels', readonly (readonly unknown[])[]>)

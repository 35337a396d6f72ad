// The slots of a generic function, which is how vue-tsc declares a generic `.vue` component. TypeScript tells us the
// tag's props but not its type arguments, and reads the slots with each type parameter as its constraint. It does apply
// the arguments when it compares two functions, so these types put their questions in that form.
/* eslint-disable @typescript-eslint/no-explicit-any -- what cannot be known must not cause an error */

/** An object that fits any `Shape`, unless `Members` do not. The extra key stops a comparison the other way round. */
type Offer<Shape, Members> = Record<Exclude<keyof Shape, keyof Members> | 'v-offer', never> & Members

/** A slot matches this if it accepts these members. */
type AtLeast<Given, Members> = (props: Offer<Given, Members>) => unknown

/** A slot matches this if its members fit these. A method is compared both ways, and `Partial` rules out the other. */
type AtMost<Members> = { slot(props: Partial<Members>): unknown }['slot']

type WithSlot<Name extends PropertyKey, Slot> = { slots: { [Key in Name]?: Slot } }

/** Whether a function of this type could stand for the component, whatever its type arguments are. */
type StandsFor<Component, Signature> = Pick<Component, keyof Component> & Signature extends Component ? true : false

type AlwaysMatches<Component, Name extends PropertyKey, Slot> = StandsFor<
  Component,
  (props: any, context?: WithSlot<Name, Slot>) => never
>

/** Whether the slot matches, given these props. Only vue-tsc puts the slots in the result, so any other passes. */
type Matches<Component, Props, Name extends PropertyKey, Slot> = Component extends (
  props: Props & Record<string, unknown>,
  ...others: never[]
) => { __ctx?: WithSlot<Name, Slot>; [name: string]: any } | string | number | boolean | null | void
  ? true
  : false

type IsExactly<Component, Props, Name extends PropertyKey, Given, Members> =
  Matches<Component, Props, Name, AtMost<Members>> extends true
    ? Matches<Component, Props, Name, AtLeast<Given, Members>>
    : false

/** Whether the type arguments leave these members alone. `Record<PropertyKey, any>` passes the first two tests. */
type IsFixed<Component, Props, Name extends PropertyKey, Given, Members> =
  AlwaysMatches<Component, Name, AtLeast<Given, Members>> | AlwaysMatches<Component, Name, AtMost<Members>> extends true
  ? IsExactly<Component, Props, Name, Given, Members>
  : false

/** What a slot usually passes on: a prop, an item of one, or what a callback gets. Tuples keep unions whole. */
type GuessesFrom<Value> = [Value] | [NonNullable<Value>] | PartsOf<Value>

type PartsOf<Value> = Value extends readonly (infer Item)[]
  ? [Item] | [Item | undefined]
  : Value extends (first: infer First, ...others: never) => unknown
    ? [First]
    : never

type Guesses<Props> = { [Key in keyof Props]-?: GuessesFrom<Props[Key]> }[keyof Props]

/** The guesses that fit the type of that member both ways. */
type Confirmed<Component, Props, Name extends PropertyKey, Given, Key extends keyof Given, Guess> = Guess extends [
  infer Type,
]
  ? 0 extends 1 & Type
    ? never
    : IsExactly<Component, Props, Name, Given, Record<Key, Type>> extends true
      ? [Type]
      : never
  : never

type IsSame<One, Other> =
  (<Probe>() => Probe extends One ? 1 : 2) extends <Probe>() => Probe extends Other ? 1 : 2 ? true : false

/** Each pair of these that differ gives `false`. The tests cannot tell `Item` from `Item | undefined`, so those agree. */
type Agreement<Found, Others = Found> = Found extends [infer One]
  ? Others extends [infer Other]
    ? IsSame<Exclude<One, undefined>, Exclude<Other, undefined>>
    : never
  : never

/** Loose types fit each other, as `Record<string, any>` and any object of optional members do. Then none is sure. */
type Sole<Found> = false extends Agreement<Found> ? never : Found extends [infer Type] ? Type : never

/** A test may stay unresolved, as inside a generic wrapper. An index then gives both branches, and so `any`. */
type OrAny<Found> = { found: Found; none: any }[[Found] extends [never] ? 'none' : 'found']

/** If even `never` matches, the props do not settle the type, and every guess would be confirmed. */
type Member<Component, Props, Name extends PropertyKey, Given, Key extends keyof Given> =
  IsFixed<Component, Props, Name, Given, Pick<Given, Key>> extends true
    ? Given[Key]
    : Matches<Component, Props, Name, AtMost<Record<Key, never>>> extends true
      ? any
      : OrAny<Sole<Confirmed<Component, Props, Name, Given, Key, [Given[Key]] | Guesses<Props>>>>

/** `Given`, the props of a slot, with the tag's type arguments applied. What they leave in doubt is `any`. */
export type Applied<Component, Props, Name extends PropertyKey, Given> =
  IsFixed<Component, Props, Name, Given, Given> extends true
    ? Given
    : AlwaysMatches<Component, Name, AtLeast<Given, unknown>> extends true
      ? { [Key in keyof Given]: Member<Component, Props, Name, Given, Key> }
      : any

type FromVueTsc<Result extends { __ctx?: object }> = (...args: never) => Result

/** What an annotated parameter must fit. Where the tag has not narrowed an object's type, the annotation may. */
export type Narrowable<Component, Given, Actual> =
  Component extends FromVueTsc<{ __ctx?: object }>
    ? { [Key in keyof Actual]: [Given[Key & keyof Given]] extends [Actual[Key] & object] ? any : Actual[Key] }
    : Actual

/** Fits each of these slots, and no slot of another name. An intersection would be compared one part at a time. */
type Only<Slots> = { [Name in keyof Slots | 0 as Name extends 0 ? string : Name]: Name extends 0 ? 'no slot' : never }

type WithOnly<Result extends { __ctx?: object }, Slots> = Omit<Result, '__ctx'> & {
  __ctx: Offer<NonNullable<Result['__ctx']>, { slots: Only<Slots> }>
}

/** Any other name, if a slot's name may come from a type argument, as `cell-${keyof Row}` does. */
export type GenericNames<Component, Slots> = string extends keyof Slots
  ? unknown
  : Component extends FromVueTsc<infer Result>
    ? StandsFor<Component, (...args: any[]) => WithOnly<Result, Slots>> extends true
      ? unknown
      : { [name: string]: any }
    : unknown

/** `Given`, the props of a class's slot, or `any` if the tag's type arguments narrow them. */
export type UnlessNarrowed<Component, Props, Name extends PropertyKey, Given> = OrAny<
  Component extends abstract new (
    props: Props,
    ...others: never[]
  ) => { $slots: { [Key in Name]?: AtLeast<Given, Given> } }
    ? Given
    : never
>

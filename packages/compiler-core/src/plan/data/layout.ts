// How Vue 2's data object is put together. Vue 3 makes one too, under `vue2Syntax`.
// `Own` is the kinds of value that only one major has.
import type * as t from '@babel/types'
import type { Located, Model } from '../../ir/index.js'

/** How a `v-model` writes. */
export interface Setter {
  readonly model: Model
  /** Through Vue 2's `$set`. `instance` is a variable that holds a component to take it from. */
  readonly reactive?: { readonly instance: string | undefined }
  readonly casts: readonly string[]
  /** A variable that holds a component, whose `_n` then makes the number. */
  readonly castsWith?: string
}

export type Operand<Own> =
  | { readonly kind: 'code'; readonly node: t.Expression }
  | { readonly kind: 'setter'; readonly setter: Setter }
  /** `{ value, callback }` */
  | { readonly kind: 'model'; readonly setter: Setter }
  | { readonly kind: 'own'; readonly value: Own }

export interface Entry<Own> {
  readonly origin: Located
  /** Several make a list. */
  readonly values: Operand<Own>[]
  /** It is a list even of one. */
  readonly isList?: boolean
}

/** Entries by key, with the objects that are spread between them under a symbol. */
export type Group<Own> = Map<string | symbol, Entry<Own>>

export type Part<Own> =
  /** An object literal that is new each time, with groups of its own. */
  | { readonly kind: 'literal'; readonly fields: ReadonlyMap<string, Entry<Own> | Group<Own>> }
  /** `{ name: value }`, where the value may be the user's own object. */
  | { readonly kind: 'field'; readonly name: string; readonly value: Operand<Own>; readonly origin: Located }
  | { readonly kind: 'spread'; readonly node: t.Expression; readonly origin: Located }
  /** An attribute that the runtime sorts by its value. */
  | { readonly kind: 'unsorted'; readonly name: string; readonly node: t.Expression; readonly origin: Located }
  /** A spread whose keys the runtime sorts like attributes. */
  | {
      readonly kind: 'flat-spread'
      readonly node: t.Expression
      readonly tag: string | undefined
      readonly type: string | undefined
      readonly origin: Located
    }

/** Merged from left to right. A lone literal needs no merging. */
export type Layout<Own> = readonly Part<Own>[]

export const code = (node: t.Expression): Operand<never> => ({ kind: 'code', node })

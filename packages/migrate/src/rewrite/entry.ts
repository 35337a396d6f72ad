// What Vue 2's attributes and data objects become: flat props, and spreads of them.
import type * as t from '@babel/types'
import type { Code } from './code.js'

export interface Prop {
  readonly kind: 'prop'
  readonly source: t.Node
  readonly name: string
  /** The user's expression as it is, or code around it. With neither, the attribute is bare. */
  readonly value: t.Node | Code | undefined
  /** Its sort order among values that are merged, such as classes. The default is 0. */
  readonly rank?: number
  readonly group?: string
  /** A directive as `withDirectives` takes it. */
  readonly asItem?: Code
}

export interface Spread {
  readonly kind: 'spread'
  readonly source: t.Node
  readonly code: Code
  readonly group?: string
}

export type Entry = Prop | Spread

export const isCode = (value: Prop['value']): value is Code => Array.isArray(value)

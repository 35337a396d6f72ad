import type * as t from '@babel/types'
import type { SiteContext } from '../../emit/target.js'
import type { Optimization } from './optimize.js'

export interface Context extends SiteContext {
  /** Stands in for `createVNode`. */
  readonly pragma: (() => t.Expression) | undefined
  /** Present inside a render function, with `optimize` on. */
  readonly optimization?: Optimization
}

/** Who can see a vnode, and what it can be patched against. */
export type Exposure =
  /** Other code may read, change or repeat it. */
  | 'open'
  /** Only Vue sees its children. It may be patched against a vnode from another place in the source. */
  | 'loose'
  /** As `loose`, and only ever patched against itself. */
  | 'anchored'
  /** Anchored, in the fixed structure of a block. */
  | 'in-block'

/** What the parent has decided about a child. */
export interface Place {
  readonly exposure: Exposure
  /** The key to give it, unless it has one. */
  readonly key?: string
}

export const OPEN: Place = { exposure: 'open' }

import type * as t from '@babel/types'
import type { SlotSite } from '../../analyze/captures.js'
import type { Timing } from '../../analyze/eager.js'
import type { MemoReach } from '../../analyze/memo-reach.js'
import type { ListTaker } from '../../analyze/tags.js'
import type { Child, Element } from '../../ir/index.js'
import type { Settings } from '../../options.js'
import type { Cache } from '../cache.js'
import type { Names } from '../names.js'
import type { NodePlan } from './decisions.js'

/** What `optimize` has to work with, inside a render function. */
export interface Optimizing {
  readonly cache: Cache
  readonly slotSite: SlotSite
  readonly isStatic: (child: Child) => boolean
  /** The JSX in this site that makes the rows of an anchored list. */
  readonly anchoredRows: Set<t.Node>
}

/** For planning one piece of JSX. */
export interface Context {
  readonly settings: Settings
  readonly names: Names
  readonly memos: MemoReach
  readonly timing: Timing
  readonly listTakerOf: (element: Element) => ListTaker | undefined
  readonly plan: (child: Child, position: Position) => NodePlan
  readonly optimizing?: Optimizing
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
export interface Position {
  readonly exposure: Exposure
  /** The key to give it, unless it has one. */
  readonly key?: string
  /** It has no siblings in the source, but may be one row of a list. */
  readonly isRoot?: boolean
}

export const OPEN: Position = { exposure: 'open' }

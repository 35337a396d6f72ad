import type { SlotSite } from '../../analyze/captures.js'
import type { MemoReach } from '../../analyze/memo-reach.js'
import type { Child } from '../../ir/index.js'
import type { Settings } from '../../options.js'
import type { Cache } from '../cache.js'
import type { Names } from '../names.js'

/** What `optimize` has to work with, inside a render function. */
export interface Optimizing {
  readonly cache: Cache
  readonly slotSite: SlotSite
  readonly isStatic: (child: Child) => boolean
  /** The JSX may be evaluated several times in one render. */
  readonly repeats: boolean
}

/** For planning one piece of JSX. */
export interface Context {
  readonly settings: Settings
  readonly names: Names
  readonly memos: MemoReach
  /** A variable that holds the component, if one is at hand. Its methods save the file from importing Vue. */
  readonly instance: () => string | undefined
  /** The same, where our own copies of its conversions would do no better. */
  readonly converter: () => string | undefined
  readonly optimizing?: Optimizing
}

/** Who can see a vnode. */
export type Exposure =
  /** Other code may read, change or repeat it. */
  | 'open'
  /** It may be the component's root, but only Vue sees its children. */
  | 'root'
  /** Only Vue sees it. */
  | 'hidden'
  /** It is part of a cached tree. */
  | 'cached'

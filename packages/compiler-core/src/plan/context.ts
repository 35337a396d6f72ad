import type * as t from '@babel/types'
import type { Reason } from '../features/optimize/comparable.js'
import type { DraftFlow } from '../features/optimize/draft-flow.js'
import type { Analysis } from '../analyze/index.js'
import type { Markup } from '../ir/index.js'
import type { Settings } from '../options.js'
import type { Names } from './names.js'

/** For tools. With no reason, the element stands in a subtree that is reused while its values are the same. */
export interface Verdict {
  readonly node: t.Node
  readonly reason: Reason | undefined
}

/** What planning a file starts from. */
export interface FileInput {
  readonly analysis: Analysis
  readonly settings: Settings
  readonly names: Names
  /** On Vue 3, the function that stands in for `createVNode`. */
  readonly pragma: string | undefined
  readonly isDevelopment: boolean
  /** Only where `optimize` is at work. */
  readonly flow: DraftFlow | undefined
  /** Planning adds to it. */
  readonly verdicts: Verdict[]
}

/** One outermost piece of JSX, or an array of them. */
export interface SiteInput {
  /** All the JSX in it, outer before inner. */
  readonly markups: ReadonlyMap<t.Node, Markup>
  readonly isDeclared: (name: string) => boolean
}

export interface SitePlan<Root, Change> {
  readonly roots: readonly Root[]
  /** What the functions around the site must declare for it. */
  readonly changes: readonly Change[]
}

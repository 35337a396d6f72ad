import type * as t from '@babel/types'
import type { SlotSite } from '../analyze/captures.js'
import type { Analysis, Rendering } from '../analyze/index.js'
import type { Markup } from '../ir/index.js'
import type { Settings } from '../options.js'
import type { Scope } from '../syntax/scope.js'
import type { Names } from './names.js'

/** What planning a file starts from. */
export interface FileInput {
  readonly analysis: Analysis
  readonly settings: Settings
  readonly names: Names
  /** On Vue 3, the function that stands in for `createVNode`. */
  readonly pragma: string | undefined
  readonly isDevelopment: boolean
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

export const slotSite = ({ analysis }: FileInput, site: SiteInput, scope: Scope, rendering: Rendering): SlotSite => ({
  tree: analysis.tree,
  scope,
  render: rendering.render,
  hasThis: rendering.hasThis,
  markups: site.markups,
  isDeclared: site.isDeclared,
})

// What planning starts from, and what a target and a feature are.
import type * as t from '@babel/types'
import type { Analysis, Surroundings, Survey } from '../analyze/index.js'
import type { Rule } from '../check/rule.js'
import type { Report } from '../diagnostics.js'
import type { Child, Element, Markup, Value } from '../ir/index.js'
import type { Settings } from '../options.js'
import type { Names } from './names.js'
import type { Change, Expression, Plan } from './tree.js'

/** What `optimize` has decided for one element. */
export interface Reuse {
  /** One that another tool has made may have none. */
  readonly loc: Pick<t.SourceLocation, 'start' | 'end'> | undefined
  /** Absent if the element stands in a subtree that is reused while its values are the same. */
  readonly reason?: string
  readonly message?: string
}

/** For a server that decides how to send an edit. */
export interface HotSummary {
  /** A hash of the code without its JSX. */
  readonly script: string
  /** The function that holds the JSX. */
  readonly name: string
  /** The keys by which the runtime knows them. */
  readonly imports: readonly string[]
  readonly exports: readonly string[]
}

export interface File {
  readonly code: string
  readonly filename: string
  readonly isDevelopment: boolean
  /** On Vue 3, the function that stands in for `createVNode`. */
  readonly pragma: string | undefined
  readonly settings: Settings
  readonly analysis: Analysis
  readonly names: Names
  readonly report: Report
  /** Planning adds to these two. */
  readonly changes: Change[]
  readonly reuse: Reuse[]
  hot?: HotSummary
  /** The scope of the file's CSS, for Vapor's elements, which no feature plans. */
  scope?: Plan
}

/** One outermost piece of JSX, or an array of them. */
export interface Site {
  /** All the JSX in it, outer before inner. */
  readonly markups: ReadonlyMap<t.Node, Markup>
  /** Other Babel plugins may have rewritten it, so it has been lowered again. */
  readonly mayHaveChanged: boolean
  /** Whether another tool has made a variable of this name. */
  readonly isDeclared: (name: string) => boolean
}

/** What makes the vnodes of one piece of JSX. */
export interface VNodeFactory {
  readonly h: Plan
  /** On Vue 2, a variable that holds the component, if one is at hand. Its methods save the file from importing Vue. */
  readonly instance: () => string | undefined
}

/** For planning one piece of JSX. */
export interface Context extends VNodeFactory {
  readonly settings: Settings
  readonly analysis: Analysis
  readonly names: Names
  readonly around: Surroundings
  readonly features: readonly Feature[]
  /** `key` is for a node that has none of its own. */
  readonly plan: (node: Child, key?: string) => Plan
  readonly expression: (value: Value | t.Expression) => Expression
}

interface ScriptPlanner {
  /** For JSX that is seen for the first time, while the code around it is still as it was written. */
  readonly survey?: (survey: Survey) => void
  /** Once for a file, after the first survey. */
  readonly script?: () => void
}

export interface TargetPlanner extends ScriptPlanner {
  readonly factoryOf: (around: Surroundings) => VNodeFactory
  readonly planRoot: (markup: Markup, context: Context) => Plan
  readonly planNode: (node: Child, context: Context, key: string | undefined) => Plan
}

export interface Feature extends ScriptPlanner {
  readonly check?: Rule
  /** Otherwise it is not asked about JSX that renders without vnodes. */
  readonly suitsVapor?: boolean
  /** Before any of a site is planned. */
  readonly site?: (site: Site) => void
  /** `next` plans a node as the target and the earlier features do. */
  readonly plan?: (node: Child, context: Context, next: (node: Child) => Plan) => Plan
  /** On Vue 3, the slots that a component's children make, if the feature has its own way. */
  readonly slots?: (children: readonly Child[], context: Context) => Plan | undefined
  /** Whether the feature keeps vnodes among the element's children, so that no other may. */
  readonly keepsChildren?: (element: Element) => boolean
}

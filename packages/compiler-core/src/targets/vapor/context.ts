import type * as t from '@babel/types'
import { variablesIn } from '../../analyze/plain-render.js'
import type { Element, Fragment, Memo } from '../../ir/index.js'
import { list, literal, variable } from '../../plan/build.js'
import { planKey } from '../../plan/common.js'
import type { Context, File } from '../../plan/context.js'
import { vaporRuntime, vaporServer } from '../../plan/helpers.js'
import type { List, Plan } from '../../plan/tree.js'
import type { Row } from './row-parts.js'

/** The helpers that a browser and a server both have. */
type Shared = Parameters<typeof vaporRuntime>[0] & Parameters<typeof vaporServer>[0]

export const sharedRuntime = (name: Shared, { settings }: Pick<File, 'settings'>): Plan =>
  settings.ssr ? vaporServer(name) : vaporRuntime(name)

/** What planning learns about a file, as it goes from outer JSX to inner. */
export interface State {
  readonly file: File
  /** How many `v-memo` and `v-once` are open. Their content is evaluated at once, to be kept. */
  memos: number
  /** The elements that `rows` draws. */
  readonly rows: Map<Element, Row>
  readonly sites: Map<Element, Plan>
}

export interface VaporContext extends Context {
  readonly state: State
  /** The render function, if the expressions here may run by themselves when what they read changes. */
  readonly render: t.Node | undefined
}

/** It changes with any edit, so hot reload runs such code again. */
export const codeId = ({ names }: Context): Plan => literal(names.nextId())

/** It outlasts an edit, unless `detail` changes. */
export const siteId = (node: Element | Fragment | Memo, context: Context, detail: string | number = ''): Plan =>
  literal(planKey(node, context) + (context.settings.hmr ? detail : ''))

/** The variables whose new values call for this code to run again. */
export const planVariables = (nodes: readonly t.Node[], { render, analysis }: VaporContext): List =>
  list(variablesIn(nodes, render as t.Node, analysis.tree).map(variable))

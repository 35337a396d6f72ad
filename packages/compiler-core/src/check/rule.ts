import type { Surroundings } from '../analyze/index.js'
import type { Report } from '../diagnostics.js'
import type { Child, Element } from '../ir/index.js'
import type { Settings } from '../options.js'
import type { Tree } from '../syntax/tree.js'

export interface Context {
  readonly settings: Settings
  readonly tree: Tree
  readonly around: Surroundings
  readonly report: Report
  /** For an error's code, where Vue's own plugin makes a working page of the mistake. */
  readonly warn: Report
  /** Gives an example that uses `this` in a form that works in this place. */
  readonly fit: (example: string) => string
}

export type Rule<Node extends Child = Element> = (node: Node, context: Context) => void

// A whole file at once, for the tools that read it and do not compile it.
import type { Markup } from '../ir/index.js'
import { markupsIn } from '../ir/visit.js'
import { lower } from '../lower/index.js'
import type { Settings } from '../options.js'
import type { Tree } from '../syntax/tree.js'
import { Analysis, type Survey } from './index.js'

export interface FileFacts {
  readonly tree: Tree
  readonly settings: Settings
  readonly analysis: Analysis
  readonly survey: Survey
  /** All its JSX that stands as an expression, outer before inner. */
  readonly markups: readonly Markup[]
}

export function analyzeFile(tree: Tree, settings: Settings): FileFacts {
  const analysis = new Analysis(tree, settings)
  const survey = analysis.survey(tree.jsxRoots)
  const markups = tree.outermostSites().flatMap((site) => markupsIn(lower(site, tree, settings)))
  return { tree, settings, analysis, survey, markups }
}

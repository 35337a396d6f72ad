// A whole file at once, for the tools that read it and do not compile it.
import type { Markup } from '@hewn/compiler-core/ir/index'
import { markupsIn } from '@hewn/compiler-core/ir/visit'
import { lower } from '@hewn/compiler-core/lower/index'
import type { Settings } from '@hewn/compiler-core/options'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import { Analysis, type Survey } from '@hewn/compiler-core/analyze/index'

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

// A whole file at once, for the tools that read it and do not compile it.
import { Analysis, type Survey } from '@hewn/compiler-core/analyze/index'
import { LegacyAnalysis } from '@hewn/compiler-core/features/vue2-syntax/analysis'
import type { Markup } from '@hewn/compiler-core/ir/index'
import type { Settings } from '@hewn/compiler-core/options'
import type { Tree } from '@hewn/compiler-core/syntax/tree'

export interface FileFacts {
  readonly tree: Tree
  readonly settings: Settings
  readonly analysis: Analysis
  readonly survey: Survey
  /** All its JSX that stands as an expression, outer before inner. */
  readonly markups: readonly Markup[]
}

export type LegacyFile = FileFacts & { readonly legacy: LegacyAnalysis }

export function analyzeFile(tree: Tree, settings: Settings): FileFacts {
  const analysis = new Analysis(tree, settings)
  const survey = analysis.survey(tree.jsxRoots)
  return { tree, settings, analysis, survey, markups: [...analysis.ir.markups.values()] }
}

/** The settings of a build with `vue2Syntax`. */
export const onVue3 = (settings: Settings): Settings => ({ ...settings, dialect: 'mixed', target: 'vue3' })

/** Reads a Vue 2 file as one that is to run on Vue 3. */
export function analyzeLegacyFile(tree: Tree, settings: Settings): LegacyFile {
  const file = analyzeFile(tree, onVue3(settings))
  const legacy = new LegacyAnalysis(file.analysis)
  legacy.survey(file.survey)
  return { ...file, legacy }
}

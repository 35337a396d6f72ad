// What `hewn check` reports of one script.
import { analyzeFile } from '../analyze/file.js'
import { findDifferences, type Plugin } from '../check/from/index.js'
import type { Settings } from '../options.js'
import { runStages } from './compile.js'
import { toFindings, type Finding } from './findings.js'
import type { Language } from './parse.js'
import { read } from './read.js'

export interface Inspection {
  readonly settings: Settings
  /** Also the places that this plugin compiles differently. */
  readonly from?: Plugin
  /** Also the places that will not carry over. */
  readonly to?: 'vue3'
}

export function inspect(written: string, language: Language, { settings, from }: Inspection): Finding<string>[] {
  const source = read(written, language)
  if (!('tree' in source)) return [source]
  const { tree } = source
  const ofBuild = tree.jsxRoots.length > 0 ? runStages(source, '', settings).compilation.diagnostics : []
  const differences = from ? findDifferences(from, analyzeFile(tree, settings)) : []
  return toFindings([...ofBuild, ...differences])
}

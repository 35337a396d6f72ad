// What `hewn check` reports of one script.
import { analyzeFile, onVue3 } from './file.js'
import { findDifferences, type Plugin } from './from/index.js'
import type { Diagnostic } from '@hewn/compiler-core/diagnostics'
import { mayHaveDefinitions } from '@hewn/compiler-core/features/typed-props/find'
import { TypeProject } from '@hewn/compiler-core/features/typed-props/project'
import type { Settings } from '@hewn/compiler-core/options'
import { runStages } from '@hewn/compiler/compile'
import { toFindings, type Finding } from '@hewn/compiler/findings'
import { explainOverflow } from '@hewn/compiler/overflow'
import type { Language } from '@hewn/compiler/parse'
import { read, type Source } from '@hewn/compiler/read'

export interface Inspection {
  readonly settings: Settings
  /** Where the script's types are read from. Without it, they are not checked. */
  readonly file?: string
  /** Also the places that this plugin compiles differently. */
  readonly from?: Plugin
  /** Also the places that will not carry over. */
  readonly to?: 'vue3'
}

/** A bundler's plugin gives each file its `scopeId`. */
const ofBuild = (source: Source, settings: Settings, project?: TypeProject): Diagnostic[] =>
  source.tree.jsxRoots.length > 0 || settings.dialect === 'mixed' || mayHaveDefinitions(source.text, '', settings)
    ? runStages(source, '', { ...settings, scopeId: 'data-v-0' }, project).compilation.diagnostics
    : []

function findAll(written: string, language: Language, { settings, file, from, to }: Inspection): Finding<string>[] {
  const source = read(written, language)
  if (!('tree' in source)) return [source]
  const findings = toFindings([
    ...ofBuild(source, settings, file ? new TypeProject(file) : undefined),
    ...(from ? findDifferences(from, analyzeFile(source.tree, settings)) : []),
    ...(to ? ofBuild(source, onVue3(settings)) : []),
  ])
  // Most mistakes are the same on both versions of Vue.
  const distinct = new Map(findings.map((one) => [`${one.loc.start.line} ${one.loc.start.column} ${one.message}`, one]))
  return [...distinct.values()]
}

export function inspect(written: string, language: Language, inspection: Inspection): Finding<string>[] {
  try {
    return findAll(written, language, inspection)
  } catch (error) {
    return [explainOverflow(error, written, language)]
  }
}

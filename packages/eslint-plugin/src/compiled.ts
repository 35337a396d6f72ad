// Runs the compiler on a file, once for all the rules. It parses the text itself, so it sees just what a build sees.
import { dirname, resolve } from 'node:path'
import type * as t from '@babel/types'
import type { Diagnostic } from '@hewn/compiler-core/diagnostics'
import { mayHaveDefinitions } from '@hewn/compiler-core/features/typed-props/find'
import { TypeProject } from '@hewn/compiler-core/features/typed-props/project'
import { mayHoldIdioms } from '@hewn/compiler-core/features/vue2-syntax/plain-file'
import type { Edit } from '@hewn/compiler-core/generate/edit'
import type { Markup } from '@hewn/compiler-core/ir/index'
import { FileIr } from '@hewn/compiler-core/lower/file'
import { resolveOptions, withPresetDefaults, type Options, type Settings } from '@hewn/compiler-core/options'
import { withInstalledVue } from '@hewn/compiler-core/project/installed-vue'
import { runStages } from '@hewn/compiler/compile'
import type { Finding } from '@hewn/compiler/findings'
import { explainOverflow } from '@hewn/compiler/overflow'
import { read, type Source } from '@hewn/compiler/read'
import type { Rule, SourceCode } from 'eslint'
import { scriptsIn, type Script } from './scripts.js'

export interface CompiledScript extends Source {
  readonly settings: Settings
  readonly markups: ReadonlyMap<t.Node, Markup>
  readonly diagnostics: readonly Diagnostic[]
  readonly edits: readonly Edit[]
}

export interface CompiledFile {
  readonly scripts: readonly CompiledScript[]
  /** Why a script is not among them. */
  readonly failures: readonly Finding[]
}

function settingsOf({ settings, physicalFilename, cwd }: Rule.RuleContext): Settings {
  const options = (settings.hewn ?? {}) as Options
  const installed = withInstalledVue(options, dirname(resolve(cwd, physicalFilename)))
  // A bundler's plugin gives each file its `scopeId`.
  return resolveOptions(withPresetDefaults({ scopeId: 'data-v-0', ...installed }))
}

function compileScript({ text, language }: Script, filename: string, settings: Settings): CompiledScript | Finding {
  try {
    const source = read(text, language)
    if (!('tree' in source)) return source
    const { markups } = new FileIr(source.tree, settings)
    const { compilation, edits } = runStages(source, filename, settings, new TypeProject(filename))
    return { ...source, settings, markups, diagnostics: compilation.diagnostics, edits }
  } catch (error) {
    return explainOverflow(error, text, language)
  }
}

const mayHaveWork = ({ text, language }: Script, filename: string, settings: Settings): boolean =>
  (language !== 'ts' && text.includes('<')) ||
  mayHoldIdioms(text, filename, settings) ||
  mayHaveDefinitions(text, filename, settings)

function compileFile(context: Rule.RuleContext): CompiledFile {
  const filename = resolve(context.cwd, context.physicalFilename)
  const settings = settingsOf(context)
  const results = scriptsIn(context)
    .filter((script) => mayHaveWork(script, filename, settings))
    .map((script) => compileScript(script, filename, settings))
  return {
    scripts: results.filter((result) => 'tree' in result),
    // ESLint's parser has accepted the syntax, so it may be one that the project's Babel knows, such as Flow.
    failures: results.filter((result) => 'code' in result).filter(({ code }) => code !== 'syntax-error'),
  }
}

const bySource = new WeakMap<SourceCode, CompiledFile>()

export function compiled(context: Rule.RuleContext): CompiledFile {
  const file = bySource.get(context.sourceCode) ?? compileFile(context)
  bySource.set(context.sourceCode, file)
  return file
}

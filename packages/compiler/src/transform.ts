// The text transform.
import { dirname, resolve } from 'node:path'
import { TypeProject } from '@hewn/compiler-core/features/typed-props/project'
import { withInstalledVue } from '@hewn/compiler-core/project/installed-vue'
import { resolveOptions, withPresetDefaults, type Options } from '@hewn/compiler-core/options'
import { compile } from './compile.js'
import { explainOverflow } from './overflow.js'
import type { OxcParser } from './oxc/index.js'
import { languageOf, type Language } from './parse.js'
import { unchanged, type Input, type TransformResult } from './result.js'
import { compileWithBabel } from './with-babel.js'

export interface TransformOptions extends Options {
  filename?: string
  /** By default, the ending of `filename` decides. */
  language?: Language
  sourceMap?: boolean
  /** They run in one pass with the compiler. This loads Babel. */
  babelPlugins?: readonly unknown[]
  /** Oxc's `parseSync`, as Vite 8 exports it. It gives the same result in less time. */
  parser?: OxcParser | undefined
}

/** Compiles the JSX in a file, and leaves the rest as it is written. Only a wrong option throws. */
export function transform(source: string, given: TransformOptions = {}): TransformResult {
  const { filename = '', language = languageOf(filename), sourceMap = false, babelPlugins = [], parser, ...own } = given
  const input: Input = { source, filename, language, sourceMap }
  const options = withPresetDefaults({
    ...withInstalledVue(own, filename ? dirname(resolve(filename)) : process.cwd()),
    runtimeModule: own.runtimeModule ?? '@hewn/compiler/runtime',
  })
  const settings = resolveOptions(options)
  try {
    if (babelPlugins.length > 0) return compileWithBabel(input, options, babelPlugins)
    return compile(input, settings, new TypeProject(filename), parser)
  } catch (error) {
    return unchanged(input, explainOverflow(error, source, language))
  }
}

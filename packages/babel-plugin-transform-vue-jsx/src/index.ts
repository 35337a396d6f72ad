import type { BabelFile, ConfigAPI, ParserOptions, PluginObj, TransformOptions } from '@babel/core'
import syntaxJsx from '@babel/plugin-syntax-jsx'
import type * as t from '@babel/types'
import { parseWithinLimits, resolveOptions, type Options } from '@hewn/compiler-core'
import { installedRuntime } from '@hewn/compiler-core/project/installed-runtime'
import { openDependencies } from './dependencies.js'
import { keepImports } from './keep-imports.js'
import { findNeighbours, loadedPlugins, PLUGIN_NAME } from './neighbours.js'
import { printWarnings, recordWarnings, throwErrors } from './report.js'
import { compileAtOnce, createVisitor, type State } from './visitor.js'

export type { Options }

type Parse = (code: string, options: ParserOptions) => t.File

// Babel lets only one plugin parse a file, and only one should compile it. Hewn may be listed twice.
const toParse = new WeakSet<ParserOptions>()
const taken = new WeakSet<BabelFile>()

export default function transformVueJsx(babel: object, options: Options = {}, dirname = '.'): object {
  const api = babel as ConfigAPI
  // babel-loader passes webpack's target.
  const isForNode = api.caller((caller) => /^(async-)?node/.test((caller as { target?: string })?.target ?? ''))
  const settings = resolveOptions({
    ...options,
    ssr: options.ssr ?? isForNode,
    runtimeModule: options.runtimeModule ?? installedRuntime(dirname),
  })
  const showsWarnings = api.caller((caller) => !!(caller as { showsHewnWarnings?: boolean })?.showsHewnWarnings)
  const isDevelopment = api.cache.using(() => typeof process !== 'undefined' && process.env.NODE_ENV === 'development')
  const addDependencies = openDependencies(api)
  const syntax = syntaxJsx(api, {})

  const plugin: PluginObj<State> & { parserOverride: unknown } = {
    name: PLUGIN_NAME,
    manipulateOptions(opts: TransformOptions, parserOpts: ParserOptions) {
      const hasOtherParser = loadedPlugins(opts).some(
        ({ key, parserOverride }) => parserOverride && key !== PLUGIN_NAME,
      )
      if (!hasOtherParser) toParse.add(parserOpts)
      const filename = opts.filename ?? ''
      // In these files `<any>x` is a cast.
      if (/\.[cm]?ts$/.test(filename)) return
      // Version 7 of the syntax plugin leaves JSX to TypeScript's, which no longer turns it on in Babel 8.
      if (filename.endsWith('.tsx') || !api.version.startsWith('7.')) parserOpts.plugins?.push('jsx')
      else syntax.manipulateOptions?.(opts, parserOpts)
    },
    parserOverride: (code: string, parserOpts: ParserOptions, parse: Parse) =>
      toParse.delete(parserOpts) ? parseWithinLimits(code, (text) => parse(text, parserOpts)) : undefined,
    pre(file) {
      if (taken.has(file)) return
      taken.add(file)
      const neighbours = findNeighbours(file.opts)
      this.work = { config: { settings, isDevelopment }, neighbours }
      if (!neighbours.isAlone) keepImports(file, settings)
      // Another compiler of JSX would take the inner elements first. This leaves it none.
      if (neighbours.compilesJsx) compileAtOnce(this.work, this)
    },
    post(file) {
      if (!this.work) return
      taken.delete(file)
      const dependencies = this.work.pass?.project.dependencies ?? []
      addDependencies(dependencies)
      if (dependencies.length > 0) Object.assign(file.metadata, { hewnDependencies: dependencies })
      const diagnostics = this.work.pass?.diagnostics ?? []
      recordWarnings(diagnostics, file)
      if (settings.optimize) Object.assign(file.metadata, { hewnReuse: this.work.pass?.reuse ?? [] })
      if (this.work.pass?.hot) Object.assign(file.metadata, { hewnHot: this.work.pass.hot })
      if (!showsWarnings) printWarnings(diagnostics, file)
      throwErrors(diagnostics, file)
    },
    visitor: createVisitor(),
  }
  return plugin
}

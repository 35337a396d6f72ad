// The loader that the plugin gives to webpack and Rspack.
import type { Finding, TransformOptions } from '@hewn/compiler'
import remapping, { type SourceMapInput } from '@jridgewell/remapping'
import { describeModule, END_OF_TAG } from './core/files.js'
import { countFunctions } from './core/options.js'
import { compileModule } from './core/project.js'
import { reportInLoader, type Reporter } from './core/loader-report.js'
import { scopeIdFor } from './core/scope-id.js'
import { inWrittenFile } from './core/vue-file.js'

export interface LoaderOptions {
  readonly options: TransformOptions
  /** thread-loader passes options on as JSON, which drops functions. */
  readonly functionCount: number
}

interface Context extends Reporter {
  readonly _module?: { type?: string }
  readonly rootContext: string
  readonly target: string
  readonly resourceQuery: string
  readonly sourceMap?: boolean
  readonly hot?: boolean
  addDependency(file: string): void
  getOptions(): LoaderOptions
  callback(error: null, code: string, map?: unknown, meta?: unknown): void
}

const LOST_FUNCTIONS =
  'thread-loader cannot pass on a function, such as `isCustomElement` or a Babel plugin. Take it out of the rule for JSX files.'

const isSyntaxError = ({ code }: Finding): boolean => code === 'syntax-error'

/** Under hot reload, the last code of each module that had no error. */
const lastGood = new Map<string, string>()

export default function loader(this: Context, source: string, earlierMap?: SourceMapInput, meta?: unknown): void {
  const { options, functionCount } = this.getOptions()
  if (countFunctions(options) < functionCount) throw new Error(LOST_FUNCTIONS)
  // `resource` has both, but escapes a `#` in the path.
  const id = this.resourcePath + this.resourceQuery
  const module = this._module?.type?.startsWith('asset') ? undefined : describeModule(id)
  const passOn = (): void => this.callback(null, source, earlierMap, meta)
  if (!module || (module.kind === 'other' && !END_OF_TAG.test(source))) return passOn()

  const hmr = !!this.hot && options.hmr !== false && 'webpack'
  const ssr = options.ssr ?? /^(async-)?node/.test(this.target)
  const ofModule = {
    hmr,
    ssr,
    sourceMap: !!this.sourceMap,
    scopeId: scopeIdFor(module, source, this.rootContext),
  } as const
  const { code, map, diagnostics, dependencies } = compileModule(source, module, { ...options, ...ofModule })
  for (const file of dependencies) this.addDependency(file)
  // A file with no script extension may not be a script at all.
  if (module.kind === 'other' && diagnostics.some(isSyntaxError)) return passOn()
  reportInLoader(inWrittenFile(diagnostics, source, module), this)
  // The page keeps the version that it has until the error is mended. With the same exports, no importer changes.
  const error = hmr && diagnostics.find(({ severity }) => severity === 'error')
  if (error) return this.callback(null, `throw new Error(${JSON.stringify(error.message)});\n${lastGood.get(id) ?? ''}`)
  if (hmr) lastGood.set(id, code)
  // It does not parse, and the next loader would only say so again.
  if (code === source)
    return diagnostics.some(({ severity }) => severity === 'error') ? this.callback(null, '') : passOn()
  this.callback(null, code, map && earlierMap ? { ...remapping([map, earlierMap], () => null) } : (map ?? undefined))
}

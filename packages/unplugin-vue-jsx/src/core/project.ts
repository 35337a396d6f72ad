// The compiler, set up for one project.
import { join } from 'node:path'
import { transform, type TransformOptions, type TransformResult } from '@hewn/compiler'
import { resolveOptions } from '@hewn/compiler-core'
import { installedRuntime } from '@hewn/compiler-core/project/installed-runtime'
import { hasVapor, withInstalledVue } from '@hewn/compiler-core/project/installed-vue'
import { END_OF_TAG, type Module } from './files.js'
import type { Options } from './options.js'

/** Each file of `dist/esm/runtime`, by its subpath. */
const RUNTIME_FILES = { '': 'index.js', '/instance': 'instance.js', '/hot': 'hot.js', '/vue3': 'vue3.js' }
const VAPOR_FILES = { '/vapor': 'vapor.js', '/vapor-server': 'vapor-server.js' }

export interface Project {
  /** For `transform`, with Vue and the runtime settled. */
  readonly options: TransformOptions & { vue: 2 | 3 }
  /**
   * The file for each import of our own runtime. A linked package need not depend on Hewn, so the bundler may not find
   * it from there.
   */
  readonly runtimeFiles: ReadonlyMap<string, string>
}

/** `packageName` is the package that this file is bundled into. It throws if an option is wrong. */
export function openProject(given: Options, folder: string, packageName: string): Project {
  const { include: _include, exclude: _exclude, babelPlugins, ...own } = given
  resolveOptions(own)
  const runtimeModule = own.runtimeModule ?? installedRuntime(folder) ?? `${packageName}/runtime`
  const files = own.runtimeModule ? [] : Object.entries({ ...RUNTIME_FILES, ...(hasVapor(folder) && VAPOR_FILES) })
  return {
    options: { ...withInstalledVue(own, folder), runtimeModule, babelPlugins: babelPlugins ?? [] },
    runtimeFiles: new Map(files.map(([path, file]) => [runtimeModule + path, join(__dirname, 'esm/runtime', file)])),
  }
}

/** A `.vue` file's own plugin reloads its script and registers it on the server. */
export function compileModule(code: string, module: Module, options: TransformOptions): TransformResult {
  const { id, file, language, kind } = module
  const isVue = kind === 'vue-script' || file.endsWith('.vue')
  // Under another query a file is another module, which hot reload must not take for a new version of the first.
  const filename = options.hmr ? id : file
  const result = transform(code, { ...options, filename, language, ...(isVue && { ssrModule: '' }) })
  // With no JSX in the file, a syntax error is left to the bundler, which may know syntax that we do not.
  const isForeign = result.code === code && !END_OF_TAG.test(code)
  return isForeign
    ? { ...result, diagnostics: result.diagnostics.filter(({ severity }) => severity === 'warning') }
    : result
}

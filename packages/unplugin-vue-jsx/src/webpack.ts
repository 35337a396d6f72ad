// The loader must run between vue-loader and the one for TypeScript, where the `unplugin` library cannot put it.
import { isAbsolute, join, relative } from 'node:path'
import { SCOPED_QUERY, SHEET } from '@hewn/compiler-core/features/scoped-css/requests'
import { moduleFilter, type Module } from './core/files.js'
import { PACKAGE_NAME } from './core/name.js'
import { countFunctions, type Options } from './core/options.js'
import { openProject } from './core/project.js'
import type { LoaderOptions } from './loader.js'
import { versionCache, type CacheConfig } from './persistent-cache.js'

export type { Options }

/** The parts that webpack's compiler and Rspack's share. */
interface Compiler {
  readonly context: string
  readonly options: CacheConfig & { module: { rules: unknown[] }; resolve: { fallback?: unknown } }
}

export interface Plugin {
  apply(compiler: object): void
}

const BLOCK_LANGUAGES = ['js', 'jsx', 'tsx']

/** A rule may hold any object, so only its loaders are read. */
function usesVueLoader(rule: unknown): boolean {
  if (typeof rule === 'string') return /(^|[/\\-])vue-loader/.test(rule)
  const { loader, use, oneOf } = Object(rule) as Record<string, unknown>
  return [loader, use, oneOf].flat().some((part) => !!part && usesVueLoader(part))
}

function withFallbacks(fallback: unknown, files: ReadonlyMap<string, string>): unknown {
  if (Array.isArray(fallback))
    return [...fallback, ...[...files].map(([name, alias]) => ({ name, alias, onlyModule: true }))]
  return { ...Object.fromEntries([...files].map(([name, file]) => [`${name}$`, file])), ...Object(fallback) }
}

/** Rspack cuts a loader's path at a `#`, so this leaves out the folders above the project. */
function loaderFrom(context: string, file: string): string {
  const path = relative(context, join(__dirname, file))
  // On another drive there is no relative path.
  return isAbsolute(path) ? path : `./${path}`
}

export default function vueJsx(given: Options = {}): Plugin {
  const moduleOf = moduleFilter(given)
  return {
    apply(compiler) {
      const { context, options: config } = compiler as Compiler
      const { options, runtimeFiles } = openProject(given, context, PACKAGE_NAME)
      config.resolve.fallback = withFallbacks(config.resolve.fallback, runtimeFiles)
      versionCache(config, options)

      const loaderOptions: LoaderOptions = { options, functionCount: countFunctions(options) }
      const loader = { loader: loaderFrom(context, 'loader.js'), options: loaderOptions }
      const is = (kind: Module['kind']) => (file: string) => moduleOf(file)?.kind === kind
      const blockRules = BLOCK_LANGUAGES.map((language) => ({
        test: (file: string) => !is('script')(file) && !!moduleOf(`${file}?vue&type=script&lang=${language}`),
        resourceQuery: new RegExp(`type=script.*&lang=${language}\\b`),
        use: [loader],
      }))
      const { rules } = config.module
      // Loaders run from the last rule to the first. Ours comes before the one for TypeScript, and after vue-loader.
      const vueRule = rules.findLastIndex(usesVueLoader)
      if (vueRule >= 0) rules.splice(vueRule, 0, ...blockRules)
      rules.push({ test: is('script'), use: [loader] }, { test: is('other'), enforce: 'post', use: [loader] })
      const sheetLoader = { loader: loaderFrom(context, 'sheet-loader.js') }
      rules.push({ test: SHEET, resourceQuery: SCOPED_QUERY, enforce: 'post', use: [sheetLoader] })
    },
  }
}

// Scopes a style sheet with the compiler of the project's own Vue.
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { scopeIdIn } from '@hewn/compiler-core/features/scoped-css/requests'
import type { compileStyle } from 'vue3/compiler-sfc'

export interface Sheet {
  /** Plain CSS: any preprocessor has run. */
  readonly css: string
  readonly file: string
  /** The request, or its query. */
  readonly request: string
  /** Whether to make a source map, or the one to continue. */
  readonly map: boolean | object
}

export interface ScopedSheet {
  readonly code: string
  readonly map: object | undefined
  readonly warnings: readonly string[]
}

const NO_IMPORTER =
  'This sheet is imported with `?scoped` by a file that Hewn does not compile, so it has no scope. Import it in the `.jsx` or `.tsx` file that it styles, or widen `include`. In a `.vue` file, write `<style scoped src>`.'
const NO_COMPILER =
  '`?scoped` uses `vue/compiler-sfc`, which the project does not have. On Vue 2.6, install `@vue/compiler-sfc@2.7`.'
const NO_V_BIND =
  "`v-bind()` in CSS works only in a `.vue` file. Write `var(--name)`, and set it with `style={{ '--name': value }}`."
const NO_SLOTTED =
  'Vue 2 has no `:slotted()`, so the browser drops this rule. Write the selector without it: on Vue 2, that reaches slot content too.'

/** Vue 2.6 has no such entry, and takes the package that 2.7 has behind it. */
const COMPILERS = ['vue/compiler-sfc', '@vue/compiler-sfc']

function loadCompiler(project: string): { compileStyle: typeof compileStyle } {
  const load = createRequire(join(project, 'package.json'))
  for (const name of COMPILERS) {
    try {
      load.resolve(name)
    } catch {
      continue
    }
    return load(name)
  }
  throw new Error(NO_COMPILER)
}

/** PostCSS names a source as seen from the sheet, where bundlers would look for it in the project's root. */
const withWholePaths = (map: { sources: string[] }, file: string): object => ({
  ...map,
  sources: map.sources.map((source) => (/^\w\w+:/.test(source) ? source : resolve(dirname(file), decodeURI(source)))),
})

/** It throws if the sheet cannot be scoped. */
export function scopeSheet({ css, file, request, map: wanted }: Sheet, project: string): ScopedSheet {
  const id = scopeIdIn(request)
  if (!id) throw new Error(NO_IMPORTER)
  const mapOptions = wanted && { inline: false, annotation: false, prev: wanted !== true && wanted }
  const { code, map, errors } = loadCompiler(project).compileStyle({
    source: css,
    filename: file,
    id,
    scoped: true,
    postcssOptions: { map: mapOptions },
  })
  if (errors.length > 0) throw errors[0]
  const rules = code.replace(/\/\*[^]*?\*\//g, '')
  // That is what Vue makes of `v-bind()`.
  if (rules.includes(`var(--${id.replace('data-v-', '')}-`)) throw new Error(NO_V_BIND)
  return { code, map: map && withWholePaths(map, file), warnings: /:(:v-)?slotted\(/.test(rules) ? [NO_SLOTTED] : [] }
}

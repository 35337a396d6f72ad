import { readFile } from 'node:fs/promises'
import { extname } from 'node:path'
import type { Finding } from '@hewn/compiler'
import { describe } from '@hewn/compiler-core'
import { asksForScope } from '@hewn/compiler-core/features/scoped-css/requests'
import type { PartialMessage, Plugin } from 'esbuild'
import { bytesBefore, linesOf } from './core/columns.js'
import { moduleFilter } from './core/files.js'
import { PACKAGE_NAME, PLUGIN_NAME } from './core/name.js'
import type { Options } from './core/options.js'
import { compileModule, openProject } from './core/project.js'
import { mapComment } from './inline-map.js'

export type { Options }

function toMessage({ code, message, loc: { start, end } }: Finding, file: string, lines: string[]): PartialMessage {
  const lineText = lines[start.line - 1]
  const column = bytesBefore(start.column, lineText)
  const length = bytesBefore(end.line === start.line ? end.column : Infinity, lineText) - column
  return { id: code, text: message, location: { file, line: start.line, column, length, lineText } }
}

/** A pattern of `external` has one `*` at most, and a package's name covers its subpaths. */
function covers(pattern: string, path: string): boolean {
  const [start, end] = pattern.split('*')
  return end === undefined ? `${path}/`.startsWith(`${start}/`) : path.startsWith(start) && path.endsWith(end)
}

const SCRIPT_LOADERS = [undefined, 'js', 'jsx', 'ts', 'tsx']

export default function vueJsx(given: Options = {}): Plugin {
  const moduleOf = moduleFilter(given)
  return {
    name: PLUGIN_NAME,
    setup(build) {
      const { absWorkingDir = process.cwd(), sourcemap, bundle, packages, external = [] } = build.initialOptions
      const { options, runtimeFiles } = openProject(given, absWorkingDir, PACKAGE_NAME)

      const isExternal = (path: string): boolean => packages === 'external' || external.some((one) => covers(one, path))
      build.onResolve({ filter: /\/runtime/ }, ({ path }) => {
        const file = bundle && !isExternal(path) ? runtimeFiles.get(path) : undefined
        return file ? { path: file, sideEffects: false } : undefined
      })

      // The compiler says the same, but sees only the files that are included.
      build.onResolve({ filter: /[?&]scoped/ }, ({ path }) =>
        asksForScope(path) ? { errors: [{ text: describe('unscoped-sheet') }] } : undefined,
      )

      build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, async ({ path, suffix, with: attributes }) => {
        const isScript = !attributes?.type && SCRIPT_LOADERS.includes(build.initialOptions.loader?.[extname(path)])
        const module = isScript ? moduleOf(path + suffix) : undefined
        if (!module) return undefined
        const source = new TextDecoder().decode(await readFile(path))
        const { code, map, diagnostics, dependencies } = compileModule(source, module, {
          ...options,
          sourceMap: !!sourcemap,
        })
        if (code === source && diagnostics.length + dependencies.length === 0) return undefined
        const lines = diagnostics.length > 0 ? linesOf(source) : []
        const messages = (wanted: Finding['severity']): PartialMessage[] =>
          diagnostics.filter(({ severity }) => severity === wanted).map((one) => toMessage(one, path, lines))
        const contents = map ? code + (await mapComment(map, source, path)) : code
        return {
          contents,
          loader: module.language,
          errors: messages('error'),
          warnings: messages('warning'),
          watchFiles: [...dependencies],
        }
      })
    },
  }
}

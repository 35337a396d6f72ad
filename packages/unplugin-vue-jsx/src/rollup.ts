import type { SourceMap } from '@hewn/compiler'
import { describe } from '@hewn/compiler-core'
import { asksForScope } from '@hewn/compiler-core/features/scoped-css/requests'
import { idHint, moduleFilter } from './core/files.js'
import { PACKAGE_NAME, PLUGIN_NAME } from './core/name.js'
import type { Options } from './core/options.js'
import { compileModule, openProject } from './core/project.js'
import { reportInBuild, type Reporter } from './core/rollup-report.js'

export type { Options }

/** It names neither bundler's types, so that it fits both and needs neither. */
export interface Plugin {
  name: string
  resolveId: {
    filter: { id: RegExp }
    handler(id: string): { id: string; moduleSideEffects: false } | undefined
  }
  transform: {
    filter: { id?: RegExp }
    handler(
      this: Reporter & { addWatchFile(file: string): void },
      code: string,
      id: string,
    ): { code: string; map: SourceMap | null } | undefined
  }
}

export default function vueJsx(given: Options = {}): Plugin {
  const { options, runtimeFiles } = openProject(given, process.cwd(), PACKAGE_NAME)
  const moduleOf = moduleFilter(given)
  return {
    name: PLUGIN_NAME,
    resolveId: {
      filter: { id: /\/runtime|[?&]scoped/ },
      handler(id) {
        // The compiler says the same, but sees only the files that are included.
        if (asksForScope(id)) throw new Error(`${id}: ${describe('unscoped-sheet')}`)
        const file = runtimeFiles.get(id)
        return file ? { id: file, moduleSideEffects: false } : undefined
      },
    },
    transform: {
      filter: { id: idHint(given) },
      handler(source, id) {
        const module = moduleOf(id)
        if (!module) return undefined
        const { code, map, diagnostics, dependencies } = compileModule(source, module, { ...options, sourceMap: true })
        for (const file of dependencies) this.addWatchFile(file)
        reportInBuild(diagnostics, source, module, this)
        return code === source ? undefined : { code, map }
      },
    },
  }
}

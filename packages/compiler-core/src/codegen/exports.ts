// The code that is added for a module's exports.
import type * as t from '@babel/types'
import type { ExportsPlan, ServerPlan } from '../plan/exports.js'
import { array, call, identifier, statement, string } from '../syntax/build.js'
import type { Edit } from '../generate/edit.js'
import { emitHotReload, type HotModule } from '../features/hot-reload/generate.js'
import type { Output } from '../generate/output.js'

function emitServerModule({ components, functions }: ServerPlan, program: t.Program, out: Output): Edit[] {
  const { ssrModule, vue } = out.settings
  const edits = functions.map((node) => {
    const note = call(out.vue3Runtime('noteServerModule'), string(ssrModule))
    return out.edit({ kind: 'declare', node, statement: statement(note) })
  })
  if (components.length === 0) return edits
  const helper = vue === 2 ? out.runtime('serverModule') : out.vue3Runtime('serverModule')
  const register = call(helper, string(ssrModule), array(components.map(identifier)))
  return [...edits, out.edit({ kind: 'append', node: program, statement: statement(register) })]
}

export function emitExports(plan: ExportsPlan, program: t.Program, module: HotModule | undefined, out: Output): Edit[] {
  const { anonymous, hot, server } = plan
  return [
    ...(anonymous ? [out.edit({ kind: 'name-export', ...anonymous })] : []),
    ...(server ? emitServerModule(server, program, out) : []),
    ...(hot && module ? emitHotReload(hot, program, module, out) : []),
  ]
}

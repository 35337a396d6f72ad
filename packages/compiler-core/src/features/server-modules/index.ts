// On a server, has each exported component add its module to `ssrContext.modules` when it renders.
import type * as t from '@babel/types'
import { findExports, isView, mayBeComponent } from '../../analyze/exports.js'
import { call, list, literal, variable } from '../../plan/build.js'
import { nameExport } from '../../plan/common.js'
import type { Feature, File } from '../../plan/context.js'
import { runtime, vue3Runtime } from '../../plan/helpers.js'
import { isFunction } from '../../syntax/nodes.js'

function plan(file: File): void {
  const { analysis, settings, changes } = file
  const isVue3 = settings.target === 'vue3'
  const components = new Set<string>()
  const functions = new Set<t.Function>()
  for (const { local, definition } of findExports(analysis)) {
    if (!local || !definition) continue
    const isComponent = mayBeComponent(definition, analysis)
    // Under `vue2Syntax`, a functional arrow is still a function when Vue gets it.
    if (isVue3 && isFunction(definition) && (isComponent || isView(definition))) functions.add(definition)
    else if (isComponent) components.add(nameExport(local, file))
  }

  const module = literal(settings.ssrModule)
  for (const node of functions)
    changes.push({ kind: 'declare', node, value: call(vue3Runtime('noteServerModule'), module) })
  if (components.size === 0) return
  const value = call((isVue3 ? vue3Runtime : runtime)('serverModule'), module, list([...components].map(variable)))
  changes.push({ kind: 'append', node: analysis.tree.program, value })
}

export const serverModules = (file: File): Feature | undefined =>
  file.settings.ssrModule ? { script: () => plan(file) } : undefined

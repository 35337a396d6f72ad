import type * as t from '@babel/types'
import { compositionSource } from '../../options.js'
import { variable } from '../../plan/build.js'
import { functionalOptions } from '../../plan/common.js'
import type { File, TargetPlanner } from '../../plan/context.js'
import { planNode } from './element.js'
import { planFunctionTag } from './function-tag.js'
import { HPlanner } from './h.js'

export { generator } from './generate.js'

export function createPlanner(file: File): TargetPlanner {
  const { settings, analysis, names, changes } = file
  const h = new HPlanner(file)
  const withInstance = new Set<t.Function>()

  /** A variable, since another tool may already have turned the arrows around the JSX into functions. */
  function instanceIn(method: t.Function): string {
    const name = names.local('self')
    if (!withInstance.has(method)) changes.push({ kind: 'declare', node: method, name, value: variable('this') })
    withInstance.add(method)
    return name
  }

  return {
    survey(survey) {
      h.declare(survey)
      for (const one of survey.components)
        changes.push({ kind: 'wrap', node: one.arrow, value: functionalOptions(one, file) })
      for (const view of survey.views) planFunctionTag(view, file)
      // An edit to JSX alone must not change the script, so the variable is there before any JSX needs it.
      for (const { method } of settings.hmr ? survey.roots.map((root) => analysis.around(root)) : [])
        if (method) instanceIn(method)
    },
    script() {
      // With `compositionAPI`, `@vue/babel-preset-jsx` imports `h` for the whole file, and any code may call it.
      if (!settings.injectH || !settings.compositionAPI || !analysis.usesFreeH()) return
      const module = compositionSource(settings) ?? 'vue'
      changes.push({ kind: 'import', node: analysis.tree.program, module, name: 'h' })
    },
    factoryOf: ({ owner, method }) => ({ h: h.find(owner), instance: () => method && instanceIn(method) }),
    planRoot: ({ root }, { plan }) => plan(root),
    planNode,
  }
}

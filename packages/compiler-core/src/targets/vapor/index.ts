// JSX without vnodes. `docs/architecture.md` says how it works.
import { call, fn, list } from '../../plan/build.js'
import type { Context, File, TargetPlanner } from '../../plan/context.js'
import { vaporRuntime } from '../../plan/helpers.js'
import { codeId, type State, type VaporContext } from './context.js'
import { planNode } from './element.js'
import { planScript } from './script.js'

export function createPlanner(file: File): TargetPlanner {
  const state: State = { file, memos: 0, rows: new Map(), sites: new Map() }
  const { ssr } = file.settings

  function extend(context: Context): VaporContext {
    const render = ssr || state.memos > 0 ? undefined : context.around.vapor?.plainRender
    return { ...context, state, render }
  }

  return {
    script: () => planScript(file),
    factoryOf: () => ({ h: list([]), instance: () => undefined }),
    planNode: (node, context, key) => planNode(node, extend(context), key),
    planRoot({ root }, context) {
      const plan = context.plan(root)
      return context.around.vapor?.isInSetup && !ssr
        ? call(vaporRuntime('lazy'), codeId(context), list([]), fn([], plan))
        : plan
    },
  }
}

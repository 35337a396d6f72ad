// `v-once` and `v-memo`. `features/memo` of the runtime says how their content is kept.
import type { Child, Memo } from '../../ir/index.js'
import { readsVue2 } from '../../options.js'
import { call, dictionary, entry, fn, from, list, literal, passedThrough, variable } from '../../plan/build.js'
import { planKey } from '../../plan/common.js'
import type { Context, Feature, File } from '../../plan/context.js'
import { instanceRuntime, vue3Runtime } from '../../plan/helpers.js'
import type { Plan } from '../../plan/tree.js'
import { moveOuter } from './outer.js'
import { Memos } from './positions.js'

/** Most files have neither, and need not be lowered ahead of their turn. */
const MAY_HAVE_MEMO = /v-?(once|memo)/i

function planWrapper(node: Memo, memos: Memos, context: Context, next: (node: Child) => Plan): Plan {
  const { settings, names, expression } = context
  const outerName = names.local('outer')
  const { outer, content } = moveOuter(node.content, readsVue2(settings) ? ['key', 'slot'] : ['key'], outerName)
  const parts = outer.map(({ name, node }) => (name ? dictionary([entry(name, expression(node))]) : expression(node)))
  const id = literal(planKey(node, context))
  const planned = next({ ...node, content })
  const draw = fn(parts.length > 0 ? [outerName] : [], planned)
  // The content is drawn later, and must see these variables as they are now.
  const { drawsNow, ...timing } = memos.timingOf(node)
  const changing = timing.changing.map(({ identifier }) => identifier.name)
  const args = [
    id,
    node.deps ? expression(node.deps) : list([]),
    changing.length > 0 ? call(fn(changing, draw), ...changing.map(variable)) : draw,
    parts.length > 0 ? fn([], list(parts)) : undefined,
    drawsNow ? literal(true) : undefined,
  ]
  const origin = { source: node.attribute }
  if (settings.target === 'vue3') return call(from(vue3Runtime('memo'), origin), ...args)
  const wrapper = call(from(instanceRuntime('memo'), origin), context.h, ...args)
  if (!memos.isLoose(node)) return wrapper
  if (content.kind === 'fragment') return call(instanceRuntime('looseMemo'), wrapper)
  const isKnownComponent = planned.kind === 'vnode' && (content.tag.kind === 'named' || content.tag.kind === 'value')
  return isKnownComponent ? call(instanceRuntime('looseMemo'), wrapper, planned.tag) : wrapper
}

export function memo({ code, analysis, settings }: File): Feature {
  const memos = new Memos(analysis.tree, settings)
  if (!code || MAY_HAVE_MEMO.test(code)) memos.note(analysis.ir.markups.values())
  return {
    site: ({ markups, mayHaveChanged }) => mayHaveChanged && memos.note(markups.values()),
    keepsChildren: (element) => memos.isParent(element),
    plan(node, context, next) {
      if (node.kind === 'memo') return planWrapper(node, memos, context, next)
      const plan = next(node)
      if (node.kind !== 'element' || plan.kind !== 'vnode' || !memos.isParent(node)) return plan
      if (settings.target === 'vue3') return passedThrough(plan, vue3Runtime('memoParent'))
      return plan.children ? { ...plan, factory: instanceRuntime('memoParent') } : plan
    },
  }
}

import type { Child } from '../../ir/index.js'
import { sourcesOf } from '../../ir/queries.js'
import { outermostMarkups } from '../../ir/visit.js'
import { call, fn, list, literal } from '../../plan/build.js'
import { vaporRuntime } from '../../plan/helpers.js'
import type { Plan } from '../../plan/tree.js'
import { planVariables, sharedRuntime, siteId, type VaporContext } from './context.js'

/** Whether it makes JSX, and so is worth an effect of its own. A text shares that of its neighbours. */
function makesJsx(child: Child): boolean {
  if (child.kind !== 'hole') return child.kind !== 'text'
  return child.value.kind === 'helper' || child.value.kind === 'list' || outermostMarkups(child.value).length > 0
}

export function planChild(child: Child, context: VaporContext): Plan {
  if (!context.render || !makesJsx(child)) return context.plan(child)
  const variables = planVariables(sourcesOf(child), context)
  return call(vaporRuntime('lazy'), siteId(context), variables, fn([], context.plan(child)))
}

export function planFragment(children: readonly Child[], key: Plan | undefined, context: VaporContext): Plan {
  const items = list(children.map((child) => planChild(child, context)))
  return call(sharedRuntime('fragment', context), siteId(context), key ?? literal(null), items)
}

/** `Transition` and `KeepAlive` need to see a lone child itself. */
export const planContent = (children: readonly Child[], context: VaporContext): Plan =>
  children.length === 1 ? context.plan(children[0]) : planFragment(children, undefined, context)

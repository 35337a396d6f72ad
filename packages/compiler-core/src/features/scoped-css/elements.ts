// Gives the scope to each element of the file, since a component of another file may render it.
import type { Child } from '../../ir/index.js'
import { call, passedThrough } from '../../plan/build.js'
import type { File } from '../../plan/context.js'
import { runtime, vue3Runtime } from '../../plan/helpers.js'
import type { Plan } from '../../plan/tree.js'

/** Only the running code can tell whether a value is a slot's content. JSX and the rows of a `map` are not. */
const mayBeSlotContent = (child: Child): boolean =>
  child.kind === 'hole' && child.value.kind !== 'markup' && child.value.kind !== 'list'

const through = (plan: Plan, helper: Plan, scope: Plan): Plan =>
  plan.kind === 'vnode' ? passedThrough(plan, helper, scope) : call(helper, plan, scope)

export function elementPlanner(scope: Plan, { settings }: File): (node: Child, plan: Plan) => Plan {
  const isVue2 = settings.target === 'vue2'
  return (node, plan) => {
    if (node.kind !== 'element' && node.kind !== 'fragment') return plan
    const scoped = node.kind === 'element' ? through(plan, (isVue2 ? runtime : vue3Runtime)('scoped'), scope) : plan
    // Vue 2 has no `:slotted`.
    const mayShowSlot = !isVue2 && node.children.some(mayBeSlotContent)
    return mayShowSlot ? through(scoped, vue3Runtime('slotted'), scope) : scoped
  }
}

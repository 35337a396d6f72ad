// Gives the scope to each element of the file, since a component of another file may render it.
import type * as t from '@babel/types'
import type { Child, Value } from '../../ir/index.js'
import { call, passedThrough } from '../../plan/build.js'
import type { File } from '../../plan/context.js'
import { runtime, vue3Runtime } from '../../plan/helpers.js'
import type { Plan } from '../../plan/tree.js'
import { isConstant, unwrap } from '../../syntax/nodes.js'

/** Only the running code can tell whether a value is a slot's content. JSX is not, nor a list of it. */
function mayBeSlotContent(value: Value): boolean {
  switch (value.kind) {
    case 'markup':
      return false
    case 'list':
      return value.row.results.some(mayBeSlotContent)
    case 'choice':
      return value.options.some(mayBeSlotContent)
    case 'logical': {
      const { operator } = unwrap(value.node) as t.LogicalExpression
      return mayBeSlotContent(value.right) || (operator !== '&&' && mayBeSlotContent(value.left))
    }
    default:
      return !isConstant(value.node)
  }
}

const through = (plan: Plan, helper: Plan, ...args: Plan[]): Plan =>
  plan.kind === 'vnode' ? passedThrough(plan, helper, ...args) : call(helper, plan, ...args)

export function elementPlanner(scope: Plan, { settings }: File): (node: Child, plan: Plan) => Plan {
  const isVue2 = settings.target === 'vue2'
  return (node, plan) => {
    if (node.kind !== 'element' && node.kind !== 'fragment') return plan
    const scoped = node.kind === 'element' ? through(plan, (isVue2 ? runtime : vue3Runtime)('scoped'), scope) : plan
    const holes = node.children.filter((child) => child.kind === 'hole').filter(({ value }) => mayBeSlotContent(value))
    // Vue 2 has no `:slotted`.
    if (isVue2 || holes.length === 0) return scoped
    const inLists = holes.some(({ spread }) => spread) ? through(scoped, vue3Runtime('regrouped')) : scoped
    return through(inLists, vue3Runtime('slotted'), scope)
  }
}

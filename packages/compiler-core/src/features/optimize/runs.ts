// Joins the drafts of static siblings into one, so that a render does one comparison for them all.
import { list } from '../../plan/build.js'
import type { Call, Plan, VNode } from '../../plan/tree.js'

/** It is spread into a call. */
const MAX_RUN = 1000

type Builder = Plan & { kind: 'function' }

const resultOf = ({ args }: Call): Plan => (args[2] as Builder).result

function join(run: readonly Call[]): Plan {
  const [site, values, builder] = run[0].args
  return { ...run[0], args: [site, values, { ...(builder as Builder), result: list(run.map(resultOf)) }] }
}

export function withRuns(plan: VNode, isStaticDraft: (child: Plan) => child is Call): VNode {
  if (plan.children?.kind !== 'list') return plan
  const groups: Plan[][] = []
  for (const child of plan.children.items as Plan[]) {
    const last = groups.at(-1)
    if (last && last.length < MAX_RUN && isStaticDraft(last[0]) && isStaticDraft(child)) last.push(child)
    else groups.push([child])
  }
  return { ...plan, children: list(groups.map((group) => (group.length > 1 ? join(group as Call[]) : group[0]))) }
}

import type * as t from '@babel/types'
import type { ChildrenPlan, GivenSlots, Items } from '../../plan/vue3/decisions.js'
import { arrow, call, object, property, spread, type Entry } from '../../syntax/build.js'
import type { Output } from '../../generate/output.js'
import { eagerSlot } from '../../generate/inline.js'

type Children = NonNullable<(ChildrenPlan & { kind: 'slots' })['children']>
type EmitItems = (items: Items) => t.Expression

function entriesOf({ node, name }: GivenSlots): Entry[] {
  if (name) return [property(name, node)]
  return node.type === 'ObjectExpression' ? node.properties : [spread(node)]
}

function emitDefault(list: t.Expression, evaluation: Children['evaluation'], out: Output): t.Expression {
  if (evaluation === 'in-place') return call(eagerSlot(out), list)
  return evaluation === 'in-slot' ? arrow([], list) : call(out.vue3Runtime('legacyChildren'), arrow([], list))
}

export function emitSlots(plan: ChildrenPlan & { kind: 'slots' }, emitItems: EmitItems, out: Output): t.Expression {
  const { children, given } = plan
  const entries: Entry[] = []
  if (children) entries.push(property('default', emitDefault(emitItems(children.items), children.evaluation, out)))
  return object([...entries, ...given.flatMap(entriesOf)])
}

export function emitLegacySlots(
  plan: ChildrenPlan & { kind: 'legacy-slots' },
  emitItems: EmitItems,
  out: Output,
): t.Expression {
  const slots = call(out.vue3Runtime('legacySlots'), emitItems(plan.items))
  return plan.given.length > 0 ? object([spread(slots), ...plan.given.flatMap(entriesOf)]) : slots
}

// The two helpers here are written into the file, so that plain JSX imports nothing but Vue.
import type * as t from '@babel/types'
import type { ChildrenPlan, GivenSlots, Items } from '../../plan/vue3/decisions.js'
import {
  array,
  arrow,
  binary,
  call,
  conditional,
  functionDeclaration,
  identifier,
  isOfType,
  logical,
  member,
  object,
  property,
  returns,
  spread,
  string,
  unary,
  type Entry,
} from '../../syntax/build.js'
import type { Output } from '../output.js'
import { emitStable } from './optimize.js'

type EmitItems = (items: Items) => t.Expression

/** A default slot for children that had to be evaluated where they were written. */
function eagerSlot(children: t.Expression, out: Output): t.Expression {
  const declare = (name: string): t.Statement =>
    functionDeclaration(name, [identifier('children')], [returns(arrow([], identifier('children')))])
  return call(out.inline('eagerSlot', declare), children)
}

/** A component's only child, which may turn out to be its slots. */
export function emitMaybeSlots(node: t.Expression, out: Output): t.Expression {
  const isVNode = out.vue3('isVNode')
  const declare = (name: string): t.Statement => {
    const child = (): t.Identifier => identifier('child')
    const type = call(member(member(object([]), 'toString'), 'call'), child())
    const isObject = logical(binary(type, '===', string('[object Object]')), '&&', unary('!', call(isVNode, child())))
    const isSlots = logical(isOfType(child(), 'function'), '||', isObject)
    const asDefault = object([property('default', arrow([], array([child()])))])
    return functionDeclaration(name, [child()], [returns(conditional(isSlots, child(), asDefault))])
  }
  return call(out.inline('toSlots', declare), node)
}

function entriesOf({ node, name }: GivenSlots): Entry[] {
  if (name) return [property(name, node)]
  return node.type === 'ObjectExpression' ? node.properties : [spread(node)]
}

export function emitSlots(plan: ChildrenPlan & { kind: 'slots' }, emitItems: EmitItems, out: Output): t.Expression {
  const { children, given, stableKeys } = plan
  const entries: Entry[] = []
  if (children) {
    const list = emitItems(children.items)
    entries.push(property('default', children.isEager ? eagerSlot(list, out) : arrow([], list)))
  }
  const stable = stableKeys ? [property('$stable', emitStable(stableKeys, out))] : []
  return object([...entries, ...given.flatMap(entriesOf), ...stable])
}

export function emitLegacySlots(
  plan: ChildrenPlan & { kind: 'legacy-slots' },
  emitItems: EmitItems,
  out: Output,
): t.Expression {
  const slots = call(out.vue3Runtime('legacySlots'), emitItems(plan.items))
  return plan.given.length > 0 ? object([spread(slots), ...plan.given.flatMap(entriesOf)]) : slots
}

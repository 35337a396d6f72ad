// A component's children and `v-slots`, as Vue 3 takes them.
import type * as t from '@babel/types'
import { evaluationOf } from '../../analyze/eager.js'
import type { Child, Element, Slots, Value } from '../../ir/index.js'
import { objectLiteral, onlyValue, slotFunctions } from '../../ir/queries.js'
import type { Settings } from '../../options.js'
import { call, calledLater, closure, dictionary, entry, fn, pureCall, spread } from '../../plan/build.js'
import { planList } from '../../plan/common.js'
import type { Context } from '../../plan/context.js'
import type { Dictionary, Entry, Plan, Spread } from '../../plan/tree.js'
import { unwrap } from '../../syntax/nodes.js'
import { inline } from './inline.js'

/** Slots that the user wrote as such. With a name, the value is that one slot. */
type ExplicitSlots = Pick<Slots, 'value' | 'name'>

export const namedSlots = ({ attributes }: Element): Slots[] => attributes.filter((one) => one.kind === 'slots')

/** The slots that a lone function or object among the children stands for. */
export function literalSlots(children: readonly Child[]): ExplicitSlots | undefined {
  const value = onlyValue(children)
  if (value?.kind === 'callback') return { value, name: 'default' }
  const node = value && objectLiteral(value)
  return node && { value: { ...value, node } as Value }
}

/** A lone variable or call, which only the running code can tell from slots. */
export function possibleSlots(children: readonly Child[], { enableObjectSlots }: Settings): t.Expression | undefined {
  const only = enableObjectSlots ? onlyValue(children) : undefined
  const node = only && unwrap(only.node)
  return node?.type === 'Identifier' || node?.type === 'CallExpression' ? node : undefined
}

export const toSlots = (child: Plan): Plan => pureCall(inline('toSlots'), [child])

/** An object of slots. `first` is those that the children make. */
export function slotsObject(
  written: readonly ExplicitSlots[],
  { expression }: Context,
  first: Dictionary['entries'] = [],
): Plan {
  const entries = written.map(({ value, name }): Entry | Spread =>
    name ? entry(name, expression(value)) : spread(expression(value), value.node.type === 'ObjectExpression'),
  )
  const slots = dictionary([...first, ...entries])
  const isLazy = first.every((one) => one.constness === 'closure') && written.every(({ value }) => slotFunctions(value))
  return isLazy ? closure(slots) : slots
}

function planDefault(children: readonly Child[], context: Context): Entry {
  const content = planList(children, context)
  const isInSlot = evaluationOf(children, context.around.timing) === 'in-slot'
  return entry('default', isInSlot ? fn([], content) : call(inline('eagerSlot'), content))
}

export function planSlots(element: Element, context: Context): Plan | undefined {
  const { settings, features, expression } = context
  const { children } = element
  const named = namedSlots(element)
  const literal = literalSlots(children)
  if (literal) return slotsObject([literal, ...named], context)
  if (children.length === 0) {
    const [only, second] = named
    const isWhole = only && !second && !only.name && only.value.node.type !== 'ObjectExpression'
    return isWhole ? calledLater(expression(only.value)) : only && slotsObject(named, context)
  }
  for (const feature of features) {
    const slots = feature.slots?.(children, context)
    if (slots?.kind === 'dictionary') return slotsObject(named, context, slots.entries)
    if (slots) return named.length > 0 ? slotsObject(named, context, [spread(slots)]) : slots
  }
  const node = named.length === 0 ? possibleSlots(children, settings) : undefined
  return node ? toSlots(expression(node)) : slotsObject(named, context, [planDefault(children, context)])
}

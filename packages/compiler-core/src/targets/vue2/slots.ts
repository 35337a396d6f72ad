import { slotsChildOf } from '../../analyze/slots-child.js'
import type { Attribute, Element, Located, Value } from '../../ir/index.js'
import { slotFunctions } from '../../ir/queries.js'
import { call, closure, dictionary, entry } from '../../plan/build.js'
import type { Context } from '../../plan/context.js'
import { runtime } from '../../plan/helpers.js'
import type { Plan } from '../../plan/tree.js'

/** Scoped slots, however they were written. */
export interface WrittenSlots {
  readonly value: Value
  /** The value is the one slot of this name. */
  readonly name?: string
  /** The slots may be any value, and reach `$slots` too. */
  readonly isNormalized: boolean
  readonly origin: Located
}

export function attributeSlots(origin: Attribute): WrittenSlots | undefined {
  if (origin.kind === 'slots') return { value: origin.value, name: origin.name, isNormalized: true, origin }
  if (origin.kind !== 'plain' || origin.name !== 'scopedSlots' || !slotFunctions(origin.value)) return undefined
  return { value: origin.value, isNormalized: false, origin }
}

export function childSlots(element: Element): WrittenSlots | undefined {
  const found = slotsChildOf(element)
  if (!found) return undefined
  const { value, child: origin } = found
  // Left as a child, the function would make Vue drop the component's other scoped slots.
  return value.kind === 'callback'
    ? { value, name: 'default', isNormalized: false, origin }
    : { value, isNormalized: true, origin }
}

export function planSlots({ value, name, isNormalized }: WrittenSlots, { expression, h }: Context): Plan {
  const written = name ? dictionary([entry(name, expression(value))]) : expression(value)
  if (slotFunctions(value)) return closure(isNormalized ? call(runtime('scopedSlots'), written) : written)
  // Some may be the component's own slots, passed on, which the helper tells by `h`.
  return call(runtime('scopedSlots'), written, h)
}

import { slotFunctions } from '../../features/optimize/captures.js'
import { slotsChildOf } from '../../analyze/slots-child.js'
import type { Attribute, Element, Located, Value } from '../../ir/index.js'
import type { SlotsPlan } from './decisions.js'

/** Scoped slots, however they were written. */
export interface WrittenSlots {
  readonly value: Value
  readonly name?: string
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

export const planSlots = ({ value, name, isNormalized }: WrittenSlots): SlotsPlan => ({
  kind: 'slots',
  node: value.node,
  name,
  isNormalized,
  mayForward: !slotFunctions(value) && value.kind !== 'callback',
})

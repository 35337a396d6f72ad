import { slotFunctions } from '../../analyze/captures.js'
import type { Attribute, Element, Located, Value } from '../../ir/index.js'
import { isBlank, objectLiteral, onlyValue } from '../../ir/queries.js'
import { oneOf } from '../../syntax/nodes.js'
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

const isDatum = oneOf('StringLiteral', 'NumericLiteral', 'BooleanLiteral')

/** A component's only child is its slots if it is a function, or an object that is not plain data. */
export function childSlots({ tag, children }: Element): WrittenSlots | undefined {
  if (tag.kind === 'native') return undefined
  const shown = children.filter((child) => !isBlank(child))
  const value = onlyValue(shown)
  if (!value) return undefined
  // Left as a child, the function would make Vue drop the component's other scoped slots.
  if (value.kind === 'callback') return { value, name: 'default', isNormalized: false, origin: shown[0] }
  const isData = objectLiteral(value)?.properties.some((one) => one.type === 'ObjectProperty' && isDatum(one.value))
  return isData === false ? { value, isNormalized: true, origin: shown[0] } : undefined
}

export const planSlots = ({ value, name, isNormalized }: WrittenSlots): SlotsPlan => ({
  kind: 'slots',
  node: value.node,
  name,
  isNormalized,
})

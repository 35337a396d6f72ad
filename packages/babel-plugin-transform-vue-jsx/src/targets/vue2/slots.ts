import type * as t from '@babel/types'
import { slotFunctions } from '../../analyze/captures.js'
import { isFunctionLiteral, unwrap } from '../../ast.js'
import { call, object, property } from '../../emit/nodes.js'
import type { Attribute, Child, Element, Located } from '../../ir.js'
import type { Context } from './context.js'

/** Scoped slots, however they were written. */
export interface Slots {
  /** What the user wrote, for analysis. */
  readonly written: t.Expression
  readonly emit: (context: Context) => t.Expression
  readonly origin: Located
}

const directiveSlots = (written: t.Expression, origin: Located): Slots => ({
  written,
  origin,
  emit: ({ imports }) => call(imports.runtime('scopedSlots'), written),
})

export function attributeSlots(attribute: Attribute): Slots | undefined {
  if (attribute.kind === 'slots') return directiveSlots(attribute.value, attribute)
  if (attribute.kind !== 'plain' || attribute.name !== 'scopedSlots' || !slotFunctions(attribute.value))
    return undefined
  return { written: attribute.value, origin: attribute, emit: () => attribute.value }
}

/** A component's only child is its slots if it is a function, or an object that is not plain data. */
export function childSlots({ tag, children }: Element): Slots | undefined {
  const [child, second] = children.filter((one: Child) => one.kind !== 'text' || one.value.trim())
  if (tag.kind === 'native' || second || child?.kind !== 'hole' || child.spread) return undefined
  const value = unwrap(child.value)
  // Left as a child, the function would make Vue drop the component's other scoped slots.
  if (isFunctionLiteral(value))
    return { written: value, origin: child, emit: () => object([property('default', child.value)]) }
  const isData = (one: t.Node): boolean =>
    one.type === 'ObjectProperty' && /^(String|Numeric|Boolean)Literal$/.test(one.value.type)
  return value.type === 'ObjectExpression' && !value.properties.some(isData)
    ? directiveSlots(child.value, child)
    : undefined
}

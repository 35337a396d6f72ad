import type { Child, Element, Value } from '../ir/index.js'
import { isBlank, objectLiteral, onlyValue } from '../ir/queries.js'
import { oneOf } from '../syntax/nodes.js'

const isDatum = oneOf('StringLiteral', 'NumericLiteral', 'BooleanLiteral')

/** In Vue 2 JSX, a component's only child is its slots if it is a function, or an object that is not plain data. */
export function slotsChildOf({ tag, children }: Element): { child: Child; value: Value } | undefined {
  const shown = children.filter((child) => !isBlank(child))
  const value = tag.kind === 'native' ? undefined : onlyValue(shown)
  if (!value) return undefined
  const isData = objectLiteral(value)?.properties.some((one) => one.type === 'ObjectProperty' && isDatum(one.value))
  return value.kind === 'callback' || isData === false ? { child: shown[0], value } : undefined
}

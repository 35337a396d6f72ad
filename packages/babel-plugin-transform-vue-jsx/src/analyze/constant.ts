import type * as t from '@babel/types'
import { sortName } from '@hewn/vue-jsx/names'
import { unwrap } from '../ast.js'
import type { Attribute, Child, Element } from '../ir.js'

/** Whether the value is the same at every render. Lists and objects count by their content. */
export function isConstant(node: t.Node | null): boolean {
  const value = node && unwrap(node)
  switch (value?.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
    case 'NullLiteral':
      return true
    case 'TemplateLiteral':
      return value.expressions.length === 0
    case 'UnaryExpression':
      return value.operator !== 'throw' && isConstant(value.argument)
    case 'ArrayExpression':
      return value.elements.every(isConstant)
    case 'ObjectExpression':
      return value.properties.every((one) => one.type === 'ObjectProperty' && !one.computed && isConstant(one.value))
    default:
      return false
  }
}

// The user or the browser changes these. Each render resets some of that, and replacing one loses the rest.
const STATEFUL = /^(input|textarea|select|option|details|dialog|video|audio|iframe|canvas|object|embed|template|slot)$/

/** An element that holds no state and that no component can stand in for. */
export const isInert = ({ tag }: Element): boolean => tag.kind === 'native' && !STATEFUL.test(tag.name)

/** An attribute that is only ever written to the DOM, with one value. */
export function isConstantAttribute(attribute: Attribute): boolean {
  if (attribute.kind !== 'plain' || !isConstant(attribute.value)) return false
  const { name } = attribute
  return (
    /^(class|style)$/.test(name) ||
    (sortName(name, null)[0] === 'attrs' && !/^(is|on.*|ref_.*|contenteditable|innerHTML|textContent)$/i.test(name))
  )
}

const statics = new WeakMap<Child, boolean>()

/** Whether nothing in the subtree can change or be observed. `isPlainTag` is the target's own test of a name. */
export function isStatic(node: Child, isPlainTag: (element: Element) => boolean): boolean {
  if (node.kind !== 'element') return node.kind === 'text'
  let result = statics.get(node)
  if (result === undefined) {
    result =
      isInert(node) &&
      isPlainTag(node) &&
      node.attributes.every(isConstantAttribute) &&
      node.children.every((child) => isStatic(child, isPlainTag))
    statics.set(node, result)
  }
  return result
}

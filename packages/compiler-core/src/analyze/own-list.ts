import type * as t from '@babel/types'
import type { Markup } from '../ir/index.js'
import { oneOf } from '../syntax/nodes.js'
import type { Tree } from '../syntax/tree.js'
import { useOf } from '../syntax/uses.js'

/** These pass an array on whole: a condition, and a slot function in an object of them. */
const passesOn = oneOf(
  'ConditionalExpression',
  'LogicalExpression',
  'ArrowFunctionExpression',
  'ObjectProperty',
  'ObjectExpression',
)

/** Whether an array goes to Vue as it is: as a child, or from a slot that is written in place. */
function isOwnList(value: t.Node, tree: Tree): boolean {
  const around = tree.parentOf(tree.outermost(value)) as t.Node
  return passesOn(around) ? isOwnList(around, tree) : ['child', 'attribute'].includes(useOf(value, tree).kind)
}

/** On Vue 3, the branches of a chain in an array have keys, which would repeat if that were flattened with others. */
export const needsFragment = ({ jsx, joined }: Markup, tree: Tree): boolean =>
  joined.length > 0 && !isOwnList(tree.parentOf(jsx) as t.Node, tree)

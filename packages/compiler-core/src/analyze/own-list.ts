import type * as t from '@babel/types'
import type { Markup } from '../ir/index.js'
import { oneOf } from '../syntax/nodes.js'
import type { Tree } from '../syntax/tree.js'

/** These pass an array on whole: a condition, and a slot function in an object of them. */
const passesOn = oneOf(
  'ConditionalExpression',
  'LogicalExpression',
  'ArrowFunctionExpression',
  'ObjectProperty',
  'ObjectExpression',
)

/** Whether the array that this item is in goes to Vue as it is: as a child, or from a slot that is written in place. */
function isOwnList(item: t.Node, tree: Tree): boolean {
  let around = tree.parentOf(item)
  do around = around && tree.parentOf(tree.outermost(around))
  while (around && passesOn(around))
  return around?.type === 'JSXExpressionContainer'
}

/** On Vue 3, the branches of a chain in an array have keys, which would repeat if that were flattened with others. */
export const needsFragment = ({ jsx, joined }: Markup, tree: Tree): boolean =>
  joined.length > 0 && !isOwnList(jsx, tree)

import type * as t from '@babel/types'
import { forEachChild, MAX_NODE_DEPTH } from '@hewn/compiler-core'

/**
 * Whether generated code is too deep to traverse. `arrowLevels` is an arrow's depth once other plugins have compiled
 * it.
 */
export function isTooDeep(root: t.Node, rootLevel: number, arrowLevels: number): boolean {
  let level = rootLevel
  let isFound = false
  function visit(node: t.Node): void {
    const levels = node.type === 'ArrowFunctionExpression' && node.body.type !== 'BlockStatement' ? arrowLevels : 1
    level += levels
    isFound ||= level > MAX_NODE_DEPTH
    if (!isFound) forEachChild(node, visit)
    level -= levels
  }
  visit(root)
  return isFound
}

// Walks over bare nodes.
import type * as t from '@babel/types'
import { forEachChild } from './children.js'
import { isFunction, isSuspension } from './nodes.js'

/** Visits a node and all below it. Where `visit` returns false, it goes no deeper. */
export function walk(root: t.Node, visit: (node: t.Node, parent: t.Node | undefined) => boolean | void): void {
  function step(node: t.Node, parent: t.Node | undefined): void {
    if (visit(node, parent) !== false) forEachChild(node, step)
  }
  step(root, undefined)
}

/** Whether the node, or any below it, passes the test. */
export function contains(root: t.Node, test: (node: t.Node, parent: t.Node | undefined) => boolean): boolean {
  let isFound = false
  walk(root, (node, parent) => !(isFound ||= test(node, parent)))
  return isFound
}

/** The first node that passes the test, not counting what is inside functions. */
export function findEager(root: t.Node, test: (node: t.Node) => boolean): t.Node | undefined {
  let found: t.Node | undefined
  walk(root, (node) => {
    if (!found && test(node)) found = node
    return !found && !isFunction(node)
  })
  return found
}

/** An `await` or a `yield`, which cannot be moved into a function. */
export const findSuspension = (root: t.Node): t.Node | undefined => findEager(root, isSuspension)

/** The expressions that a function returns. */
export function resultsOf(fn: t.Function): t.Expression[] {
  if (fn.body.type !== 'BlockStatement') return [fn.body]
  const results: t.Expression[] = []
  walk(fn.body, (node) => {
    if (node.type === 'ReturnStatement' && node.argument) results.push(node.argument)
    return node.type !== 'ReturnStatement' && !isFunction(node)
  })
  return results
}

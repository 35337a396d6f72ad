// Changes to the user's tree. They bypass Babel's path methods, which would queue each for another traversal.
import type { NodePath } from '@babel/core'
import type * as t from '@babel/types'
import { block, identifier } from './nodes.js'

const KEPT = /^(start|end|loc|range|(leading|trailing)Comments)$/

/** Turns a node into another in place, because code emitted for the JSX around it may already hold it. */
export function morph(node: t.Node, replacement: t.Node): void {
  const { leadingComments } = node
  const fields = node as unknown as Record<string, unknown>
  for (const key of Object.keys(node)) if (!KEPT.test(key)) fields[key] = undefined
  Object.assign(node, replacement)
  if (leadingComments && replacement.leadingComments)
    node.leadingComments = [...leadingComments, ...replacement.leadingComments]
}

/** `following` is how many of the items after it, in an array, the replacement also stands for. */
export function replace(path: NodePath, replacement: t.Expression, following: number): void {
  const items = path.container as t.Node[]
  if (following > 0) items.splice(items.indexOf(path.node) + 1, following)
  morph(path.node, replacement)
  path.type = replacement.type
}

/** Puts statements at the start of a function. */
export function prepend(node: t.Function, statements: t.Statement[]): void {
  if (node.body.type !== 'BlockStatement') {
    node.body = block([{ type: 'ReturnStatement', argument: node.body }])
    Object.assign(node, { expression: false })
  }
  node.body.body.unshift(...statements)
}

/** Gives an arrow a new first parameter. */
export function addParameter({ node }: NodePath<t.Function>, name: string): void {
  node.params.unshift(identifier(name))
}

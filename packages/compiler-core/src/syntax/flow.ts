// Where a value goes, past the conditions and the variables on its way.
import type * as t from '@babel/types'
import { isWritten } from './names.js'
import { isCall, isMember, keyName, unwrap, type Member } from './nodes.js'
import type { Tree } from './tree.js'

/** A key that is taken from a value, as `a.key` or as `{ key } = a`. */
export interface KeyRead {
  /** Nothing, if it is computed. */
  readonly name: string | undefined
  readonly node: Member | t.ObjectProperty
  /** The expression that it is taken from, or else the pattern. */
  readonly from: t.Node
}

export function keyReadAt(node: t.Node, parent: t.Node | undefined): KeyRead | undefined {
  if (isMember(node)) return { name: keyName(node), node, from: node.object }
  const isInPattern = node.type === 'ObjectProperty' && parent?.type === 'ObjectPattern'
  return isInPattern ? { name: keyName(node), node, from: parent } : undefined
}

/** The expression that a variable or a pattern is given where it is written. */
export function givenTo(target: t.Node, tree: Tree): t.Expression | undefined {
  const parent = tree.parentOf(target)
  if (parent?.type === 'VariableDeclarator' && parent.id === target) return parent.init ?? undefined
  return parent?.type === 'AssignmentExpression' && parent.left === target ? parent.right : undefined
}

/** Whether only its truth, its type or its identity counts. */
export function isTested(expression: t.Node, tree: Tree): boolean {
  const node = tree.outermost(expression)
  const parent = tree.parentOf(node)
  if (!parent) return false
  if ('test' in parent) return parent.test === node
  if (parent.type === 'LogicalExpression') return parent.operator === '&&' && parent.left === node
  if (parent.type === 'UnaryExpression') return ['!', 'typeof'].includes(parent.operator)
  if (parent.type === 'BinaryExpression') return ['==', '!=', '===', '!==', 'in'].includes(parent.operator)
  return isCall(parent) && parent.callee.type === 'Identifier' && parent.callee.name === 'Boolean'
}

/** The expressions that may give the value of this one. */
export function alternativesOf(expression: t.Node): t.Node[] {
  const node = unwrap(expression)
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(alternativesOf)
  if (node.type !== 'LogicalExpression') return [node]
  return (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap(alternativesOf)
}

function stepFromTarget(target: t.Node, tree: Tree): readonly t.Node[] | undefined {
  if (target.type === 'AssignmentPattern') return stepFromTarget(target.left, tree)
  if (target.type === 'ObjectPattern' || target.type === 'ArrayPattern') return [target]
  const binding = target.type === 'Identifier' ? tree.bindingOf(target) : undefined
  return binding && tree.referencesOf(binding)
}

/** Gives nothing if the value goes no further. */
function stepFrom(start: t.Node, tree: Tree): readonly t.Node[] | undefined {
  if (start.type === 'ObjectProperty') return stepFromTarget(start.value, tree)
  if (start.type.endsWith('Pattern') || isTested(start, tree)) return undefined
  const node = tree.outermost(start)
  const parent = tree.parentOf(node)
  if (parent?.type === 'ConditionalExpression' || parent?.type === 'LogicalExpression') return [parent]
  if (parent?.type === 'VariableDeclarator') return stepFromTarget(parent.id, tree)
  const isAssigned = parent?.type === 'AssignmentExpression' && !isWritten(node, tree.parentOf)
  return isAssigned ? stepFromTarget(parent.left, tree) : undefined
}

/** Whether it stands before `||` or `??`, here or further on its way. */
export function hasFallback(start: t.Node, tree: Tree): boolean {
  const reached = new Set([start])
  for (const node of reached) {
    const parent = tree.parentOf(tree.outermost(node))
    if (parent?.type === 'LogicalExpression' && unwrap(parent.left) === node) return true
    for (const one of stepFrom(node, tree) ?? []) reached.add(one)
  }
  return false
}

/** The expressions that other code does something with, and the patterns that take the value apart. */
export function endsOf(start: t.Node, tree: Tree): t.Node[] {
  const ends: t.Node[] = []
  const reached = new Set([start])
  for (const node of reached) {
    const next = stepFrom(node, tree)
    if (!next) ends.push(node)
    for (const one of next ?? []) reached.add(one)
  }
  return ends
}

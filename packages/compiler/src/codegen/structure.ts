// The forms that both majors share.
import type * as t from '@babel/types'
import type { Markup } from '../ir/index.js'
import type { ConditionalPlan } from '../plan/structure.js'
import { array, call, conditional, member, type Item } from '../syntax/build.js'
import type { Action } from './edit.js'

export const replaceMarkup = ({ jsx, joined }: Markup, replacement: t.Expression): Action => ({
  kind: 'replace',
  node: jsx,
  replacement,
  absorbs: joined,
})

export function emitConditional<Node>(
  { branches }: ConditionalPlan<Node>,
  emit: (content: Node) => t.Expression,
  placeholder: () => t.Expression,
): t.Expression {
  const emitted = branches.map(({ content }) => emit(content))
  let result: t.Expression | undefined
  for (let index = branches.length - 1; index >= 0; index--) {
    const { test } = branches[index]
    result = test ? conditional(test, emitted[index], result ?? placeholder()) : emitted[index]
  }
  return result ?? placeholder()
}

/** A new list each time, since Vue writes to it. `emitRun` gives the list that a run of cached children is. */
export function emitList<Node extends { kind: string }>(
  nodes: readonly Node[],
  emit: (node: Exclude<Node, { kind: 'run' }>) => Item,
  emitRun: (run: Extract<Node, { kind: 'run' }>) => t.Expression,
): t.Expression {
  const pieces: t.Expression[] = []
  let open: t.ArrayExpression | undefined
  for (const node of nodes) {
    if (node.kind === 'run') {
      pieces.push(emitRun(node as Extract<Node, { kind: 'run' }>))
      open = undefined
      continue
    }
    if (!open) pieces.push((open = array([])))
    open.elements.push(emit(node as Exclude<Node, { kind: 'run' }>))
  }
  const first = pieces[0]?.type === 'ArrayExpression' ? (pieces.shift() as t.Expression) : array([])
  // `concat` copies several times faster than a spread.
  return pieces.length > 0 ? { ...call(member(first, 'concat')), arguments: pieces } : first
}

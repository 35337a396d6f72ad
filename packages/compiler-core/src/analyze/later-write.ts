// Whether a variable is assigned after some JSX has run, and before the function around it ends.
import type * as t from '@babel/types'
import { memoize } from '../memoize.js'
import { countWhile } from '../sorted.js'
import { isFunction, isLoop, oneOf } from '../syntax/nodes.js'
import type { Binding } from '../syntax/scope.js'
import type { Tree } from '../syntax/tree.js'
import { useOf } from '../syntax/uses.js'
import { isIterated } from './h/uses.js'

type Range = readonly [start: number, end: number]

/** Where some code runs. The callback of `map` and its like is a loop of the function around it. */
interface Course {
  readonly fn: t.Node | undefined
  readonly loops: readonly t.Node[]
  /** The code further down that does not run after it, in order. */
  readonly skipped: readonly Range[]
}

interface Writes {
  readonly loops: ReadonlySet<t.Node>
  /** In order, for each function. */
  readonly positions: ReadonlyMap<t.Node | undefined, readonly number[]>
}

const isChoice = oneOf('IfStatement', 'ConditionalExpression')

function endsInBreak(statements: readonly t.Node[]): boolean {
  const last = statements.at(-1)
  return last?.type === 'BlockStatement' ? endsInBreak(last.body) : last?.type === 'BreakStatement'
}

/** Whether the rest of the parent is left out once this part of it has run. */
function skipsRest(part: t.Node, parent: t.Node): boolean {
  if (part.type === 'SwitchCase') return endsInBreak(part.consequent)
  return isChoice(parent) && parent.consequent === part
}

function courseOf(start: t.Node, tree: Tree): Course {
  const loops: t.Node[] = []
  const skipped: Range[] = []
  let isReturned = false
  let part = start
  for (let node = tree.parentOf(part); node; part = node, node = tree.parentOf(node)) {
    if (isReturned || skipsRest(part, node)) skipped.push([part.end as number, node.end as number])
    if (isFunction(node) && !isIterated(useOf(node, tree))) return { fn: node, loops, skipped }
    if (isFunction(node) || (isLoop(node) && !isReturned)) loops.push(node)
    if (isFunction(node) || node.type === 'ReturnStatement') isReturned = !isFunction(node)
  }
  return { fn: undefined, loops, skipped }
}

const writesTo = memoize((binding: Binding, tree: Tree): Writes => {
  const loops = new Set<t.Node>()
  const positions = new Map<t.Node | undefined, number[]>()
  // A `var` that a loop declares is one variable for all its rounds.
  for (const name of [...(binding.kind === 'var' ? [binding.identifier] : []), ...tree.writesOf(binding)]) {
    const course = courseOf(name, tree)
    for (const loop of course.loops) if (!binding.scope.isWithin(loop)) loops.add(loop)
    if (!positions.has(course.fn)) positions.set(course.fn, [])
    positions.get(course.fn)?.push(name.start as number)
  }
  for (const list of positions.values()) list.sort((a, b) => a - b)
  return { loops, positions }
})

const firstFrom = (start: number, positions: readonly number[]): number =>
  positions[countWhile(positions, (position) => position < start)] ?? Infinity

export function isAssignedLater(binding: Binding, jsx: t.Node, tree: Tree): boolean {
  const writes = writesTo(binding, tree)
  const { fn, loops, skipped } = courseOf(jsx, tree)
  if (loops.some((loop) => writes.loops.has(loop))) return true
  const positions = writes.positions.get(fn) ?? []
  let next = firstFrom(jsx.end as number, positions)
  for (const [start, end] of skipped) if (next >= start && next < end) next = firstFrom(end, positions)
  return next < Infinity
}

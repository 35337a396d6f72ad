// Whether a variable is assigned after some JSX has run, and before the function around it ends.
import type * as t from '@babel/types'
import { memoize } from '../memoize.js'
import { countWhile } from '../sorted.js'
import { isWritten } from '../syntax/names.js'
import { isFunction, isLoop, keyName, oneOf } from '../syntax/nodes.js'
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

/** Methods of arrays, maps and sets that change them. */
const MUTATORS = ['push', 'pop', 'shift', 'unshift', 'splice', 'sort', 'reverse', 'add', 'set', 'delete', 'clear']

/** Whether the object is changed here, at any depth: `state.total += 1` or `path.push(name)`. */
function isChanged(node: t.Node, tree: Tree): boolean {
  const use = useOf(node, tree)
  if (use.kind !== 'object') return false
  const { member } = use
  if (useOf(member, tree).kind === 'callee') return MUTATORS.includes(keyName(member) ?? '')
  return isWritten(member, tree.parentOf) || isChanged(member, tree)
}

function indexWrites(names: readonly t.Node[], binding: Binding, tree: Tree): Writes {
  const loops = new Set<t.Node>()
  const positions = new Map<t.Node | undefined, number[]>()
  for (const name of names) {
    const course = courseOf(name, tree)
    for (const loop of course.loops) if (!binding.scope.isWithin(loop)) loops.add(loop)
    if (!positions.has(course.fn)) positions.set(course.fn, [])
    positions.get(course.fn)?.push(name.start as number)
  }
  for (const list of positions.values()) list.sort((a, b) => a - b)
  return { loops, positions }
}

// A `var` that a loop declares is one variable for all its rounds.
const assignments = memoize((binding: Binding, tree: Tree) =>
  indexWrites([...(binding.kind === 'var' ? [binding.identifier] : []), ...tree.writesOf(binding)], binding, tree),
)

const changes = memoize((binding: Binding, tree: Tree) => {
  const names = tree.referencesOf(binding).filter((one) => isChanged(one, tree))
  return indexWrites(names, binding, tree)
})

const firstFrom = (start: number, positions: readonly number[]): number =>
  positions[countWhile(positions, (position) => position < start)] ?? Infinity

function comesLater(writes: Writes, jsx: t.Node, tree: Tree): boolean {
  const { fn, loops, skipped } = courseOf(jsx, tree)
  if (loops.some((loop) => writes.loops.has(loop))) return true
  const positions = writes.positions.get(fn) ?? []
  let next = firstFrom(jsx.end as number, positions)
  for (const [start, end] of skipped) if (next >= start && next < end) next = firstFrom(end, positions)
  return next < Infinity
}

export const isAssignedLater = (binding: Binding, jsx: t.Node, tree: Tree): boolean =>
  comesLater(assignments(binding, tree), jsx, tree)

/** The same for the object that the variable holds. */
export const isChangedLater = (binding: Binding, jsx: t.Node, tree: Tree): boolean =>
  comesLater(changes(binding, tree), jsx, tree)

/** Whether the JSX itself assigns the variable or changes its object, outside any handler. */
export function isChangedBy(binding: Binding, jsx: t.Node, tree: Tree): boolean {
  const { fn } = courseOf(jsx, tree)
  return [assignments(binding, tree), changes(binding, tree)].some(
    ({ positions }) => firstFrom(jsx.start as number, positions.get(fn) ?? []) < (jsx.end as number),
  )
}

/** Whether each run of the function around the JSX makes the variable anew. */
export const isLocalTo = ({ identifier }: Binding, jsx: t.Node, tree: Tree): boolean =>
  !!tree.functionOf(identifier) && courseOf(identifier, tree).fn === courseOf(jsx, tree).fn

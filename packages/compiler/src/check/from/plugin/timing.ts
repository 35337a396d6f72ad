// When a component's children are evaluated. The plugin put them into the slot, whatever they held.
import type * as t from '@babel/types'
import { isIterated } from '../../../analyze/h-uses.js'
import { isElement, listTakerOf } from '../../../analyze/tags.js'
import type { Child, Element } from '../../../ir/index.js'
import { objectLiteral, onlyValue, sourcesOf } from '../../../ir/queries.js'
import { isName, isRead } from '../../../syntax/names.js'
import { isFunction, oneOf, unwrap } from '../../../syntax/nodes.js'
import type { Binding } from '../../../syntax/scope.js'
import type { Tree } from '../../../syntax/tree.js'
import { useOf } from '../../../syntax/uses.js'
import { findEager, findSuspension } from '../../../syntax/walk.js'
import { memoize } from '../memoize.js'
import type { Context } from './messages.js'
import { hadListName } from './tag.js'

/** Where some code runs. The callback of `map` and its like is a loop of the function around it. */
interface Course {
  readonly fn: t.Node | undefined
  readonly loops: readonly t.Node[]
  /** The function ends with it. */
  readonly isReturned: boolean
}

interface Writes {
  readonly loops: ReadonlySet<t.Node>
  /** The position of the last one in each function. */
  readonly last: ReadonlyMap<t.Node | undefined, number>
}

const isAssignment = oneOf('AssignmentExpression')
const isLoop = oneOf('ForStatement', 'ForInStatement', 'ForOfStatement', 'WhileStatement', 'DoWhileStatement')

function courseOf(start: t.Node, tree: Tree): Course {
  let loops: t.Node[] = []
  let returnsFrom: number | undefined
  let node = tree.parentOf(start)
  for (; node; node = tree.parentOf(node)) {
    if (node.type === 'ReturnStatement') returnsFrom = loops.length
    if (isFunction(node) && !isIterated(useOf(node, tree))) break
    if (isFunction(node)) returnsFrom = undefined
    if (isFunction(node) || isLoop(node)) loops.push(node)
  }
  if (returnsFrom !== undefined) loops = loops.slice(0, returnsFrom)
  return { fn: node, loops, isReturned: returnsFrom !== undefined }
}

const writesTo = memoize((binding: Binding, tree: Tree): Writes => {
  const loops = new Set<t.Node>()
  const last = new Map<t.Node | undefined, number>()
  // A `var` that a loop declares is one variable for all its rounds.
  for (const name of [...(binding.kind === 'var' ? [binding.identifier] : []), ...tree.writesOf(binding)]) {
    const course = courseOf(name, tree)
    for (const loop of course.loops) if (!binding.scope.isWithin(loop)) loops.add(loop)
    last.set(course.fn, Math.max(name.start ?? 0, last.get(course.fn) ?? 0))
  }
  return { loops, last }
})

function isAssignedLater(binding: Binding, jsx: t.Node, tree: Tree): boolean {
  const writes = writesTo(binding, tree)
  const { fn, loops, isReturned } = courseOf(jsx, tree)
  return loops.some((loop) => writes.loops.has(loop)) || (!isReturned && (writes.last.get(fn) ?? 0) > (jsx.end ?? 0))
}

/** In `x = <Card>{x}</Card>`, the plugin saved the old value of a child that was just that variable. */
function isSaved(child: Child, { source }: Element, tree: Tree): boolean {
  const parent = tree.parentOf(tree.outermost(source))
  const node = child.kind === 'hole' && !child.spread ? unwrap(child.value.node) : undefined
  if (parent?.type !== 'AssignmentExpression' || parent.left.type !== 'Identifier') return false
  return node?.type === 'Identifier' && node.name === parent.left.name
}

function readTarget(sources: readonly t.Node[], { tree, around }: Context): string | undefined {
  const assigned = around.timing?.assigned ?? []
  return assigned.find(({ name }) => {
    const reads = (node: t.Node): boolean => isName(node) && node.name === name && isRead(node, tree.parentOf(node))
    return sources.some((source) => findEager(source, reads))
  })?.name
}

/** Whether the plugin made a default slot of the children, which ran later. */
function wasDeferred(element: Element, { settings }: Context): boolean {
  if (isElement(element, settings) || hadListName(element)) return false
  const only = onlyValue(element.children)
  return !only || (only.kind !== 'callback' && !objectLiteral(only))
}

export function compareTiming(element: Element, context: Context): void {
  if (!wasDeferred(element, context)) return
  const { tree, around, settings, report } = context
  const mayBeSlots = settings.enableObjectSlots && !element.attributes.some(({ kind }) => kind === 'slots')
  const lone = mayBeSlots ? onlyValue(element.children) : undefined
  const node = lone && unwrap(lone.node)
  // Both evaluate a lone call in place, to see whether it gives slots.
  if (node?.type === 'CallExpression') return

  const sources = element.children.filter((child) => !isSaved(child, element, tree)).flatMap(sourcesOf)
  const suspension = around.timing?.maySuspend ? sources.map(findSuspension).find(Boolean) : undefined
  if (suspension) return report(suspension, 'suspended-child')
  // Vue calls the slot of a teleport at once.
  if (listTakerOf(element, around.scope, tree)?.name === 'Teleport') return
  const target = readTarget(sources, context)
  if (target) return report(tree.findAncestor(element.source, isAssignment) ?? element.source, 'wraps-itself', target)

  if (node?.type !== 'Identifier' || sources.length === 0) return
  const binding = around.scope.lookup(node.name)
  if (binding && isAssignedLater(binding, element.source, tree)) report(node, 'child-assigned-later', node.name)
}

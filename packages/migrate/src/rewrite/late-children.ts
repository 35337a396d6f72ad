// Vue 3 evaluates a component's children when that component renders, after the code around them has run.
import type * as t from '@babel/types'
import { isIterated } from '@hewn/compiler-core/analyze/h/uses'
import type { Element } from '@hewn/compiler-core/ir/index'
import { sourcesOf } from '@hewn/compiler-core/ir/queries'
import { isRead, isWritten, type Name } from '@hewn/compiler-core/syntax/names'
import { isFunction, isLoop } from '@hewn/compiler-core/syntax/nodes'
import type { Binding } from '@hewn/compiler-core/syntax/scope'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import { useOf } from '@hewn/compiler-core/syntax/uses'
import { findSuspension, walk } from '@hewn/compiler-core/syntax/walk'
import type { Migration } from './migration.js'
import { Refusal } from './reasons.js'

/** A variable with more writes is assumed to change, which keeps the check linear. */
const MAX_WRITES = 20

/** Whether the write may run after the JSX has, and before its children do. */
function followsJsx(write: Name, binding: Binding, jsx: t.Node, tree: Tree): boolean {
  const own = tree.functionOf(write)
  if (own !== tree.functionOf(jsx)) {
    // Any other function runs at a time of its own, as a listener does.
    const isAround = !!own && tree.isInside(jsx, own)
    if (!isAround && !(own && isIterated(useOf(own, tree)))) return false
  }
  const loop = tree.findAncestor(write, isLoop)
  // Each turn of `for (let …)` has its own variable.
  if (loop && binding.scope.node === loop && !tree.isInside(write, loop.body)) return false
  const statement = tree.findAncestor(write, (node): node is t.Node => /Statement|Declarator/.test(node.type))
  if ((statement?.end ?? 0) > (jsx.start as number) && statement?.type !== 'IfStatement') return true
  const isRepeating = (node: t.Node): node is t.Node => (isLoop(node) || isFunction(node)) && tree.isInside(write, node)
  const repeated = tree.findAncestor(jsx, isRepeating)
  return !!repeated && !binding.scope.isWithin(repeated)
}

function findChanging(child: t.Node, jsx: t.Node, tree: Tree): Name | undefined {
  let found: Name | undefined
  walk(child, (node, parent) => {
    if (found || (isFunction(node) && !isIterated(useOf(node, tree)))) return false
    if (node.type !== 'Identifier' || !(isRead(node, parent) || isWritten(node, tree.parentOf))) return true
    const binding = tree.bindingOf(node)
    const isOuter = binding && !binding.scope.isWithin(jsx) && !tree.isInside(binding.identifier, jsx)
    const writes = isOuter ? tree.writesOf(binding) : []
    if (writes.length > MAX_WRITES || writes.some((write) => followsJsx(write, binding as Binding, jsx, tree)))
      found = node
    return true
  })
  return found
}

/** `reported` has the nodes that were already reported for an enclosing element. */
export function checkLateChildren({ children, source }: Element, reported: Set<t.Node>, migration: Migration): void {
  for (const child of children.flatMap(sourcesOf)) {
    const node = findSuspension(child) ?? findChanging(child, source, migration.file.tree)
    if (!node || reported.has(node)) continue
    reported.add(node)
    migration.leave(
      'name' in node
        ? new Refusal(node, 'late-children', node.name as string)
        : new Refusal(node, 'suspended-children'),
    )
  }
}

// When a component's children are evaluated. The plugin put them into the slot, whatever they held.
import type * as t from '@babel/types'
import { isElement, listTakerOf } from '@hewn/compiler-core/analyze/tags'
import type { Child, Element } from '@hewn/compiler-core/ir/index'
import { objectLiteral, onlyValue, sourcesOf } from '@hewn/compiler-core/ir/queries'
import { isName, isRead } from '@hewn/compiler-core/syntax/names'
import { oneOf, unwrap } from '@hewn/compiler-core/syntax/nodes'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import { findEager, findSuspension } from '@hewn/compiler-core/syntax/walk'
import { isAssignedLater } from '@hewn/compiler-core/analyze/later-write'
import type { Context } from './messages.js'
import { hadListName } from './tag.js'

const isAssignment = oneOf('AssignmentExpression')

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

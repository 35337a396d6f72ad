// On Vue 2, each read of `$slots.name` gives the same list of the same vnodes. On Vue 3, each makes new ones.
import type * as t from '@babel/types'
import { endsOf } from '../../syntax/flow.js'
import { isWritten } from '../../syntax/names.js'
import { isFunction, isLiteral, keyName, methodName, parametersOf, unwrap } from '../../syntax/nodes.js'
import type { Tree } from '../../syntax/tree.js'
import { useOf } from '../../syntax/uses.js'
import { isIterated } from '../../analyze/h/uses.js'
import { holderOfThis } from '../../analyze/holder.js'
import type { Gap, SlotRead, SlotsMention } from './idiom.js'
import { isOnlyTested } from './slots.js'

/** The methods that change an array in place. */
export const CHANGING_METHODS = ['push', 'pop', 'shift', 'unshift', 'splice', 'sort', 'reverse']

const SEARCHING_METHODS = ['indexOf', 'lastIndexOf', 'includes']

function mentionsOf(variable: t.Node | undefined, tree: Tree): readonly t.Node[] {
  const binding = variable?.type === 'Identifier' ? tree.bindingOf(variable) : undefined
  return binding ? tree.referencesOf(binding) : []
}

/** The expressions that give an item of the list at this place. */
function itemsAt(list: t.Node, tree: Tree): readonly t.Node[] {
  if (list.type === 'ArrayPattern') return list.elements.flatMap((one) => mentionsOf(one ?? undefined, tree))
  const loop = tree.parentOf(list)
  if (loop?.type === 'ForOfStatement' && loop.left.type === 'VariableDeclaration')
    return mentionsOf(loop.left.declarations[0].id, tree)
  const use = useOf(list, tree)
  if (use.kind !== 'object') return []
  if (keyName(use.member) === undefined) return [use.member]
  const method = useOf(use.member, tree)
  const [callback] = method.kind === 'callee' ? method.call.arguments : []
  const visitsItems = callback && isFunction(callback) && isIterated(useOf(callback, tree))
  return visitsItems ? mentionsOf(parametersOf(callback)[0], tree) : []
}

function isChanged(node: t.Node, tree: Tree): boolean {
  const use = useOf(node, tree)
  if (use.kind !== 'object') return false
  return isWritten(use.member, tree.parentOf) || CHANGING_METHODS.includes(keyName(use.member) ?? '')
}

function isCompared(node: t.Node, tree: Tree): boolean {
  const use = useOf(node, tree)
  if (use.kind === 'object') return SEARCHING_METHODS.includes(keyName(use.member) ?? '')
  if (use.kind === 'argument') return SEARCHING_METHODS.includes(methodName(use.call) ?? '')
  const parent = tree.parentOf(tree.outermost(node))
  const isNothing = (side: t.Node): boolean => isLiteral(side) || (side as t.Identifier).name === 'undefined'
  return parent?.type === 'BinaryExpression' && ![parent.left, parent.right].map(unwrap).some(isNothing)
}

function countsOnIdentity({ node }: SlotRead, tree: Tree): boolean {
  const lists = endsOf(node, tree)
  const items = lists.flatMap((list) => itemsAt(list, tree)).flatMap((item) => endsOf(item, tree))
  return [...lists, ...items].some((one) => isChanged(one, tree) || isCompared(one, tree))
}

/** For each slot of a component, the first read whose change, or whose comparison, another read would miss. */
export function findSharedSlots(mentions: readonly SlotsMention[], tree: Tree): Gap[] {
  const bySlot = new Map<string, SlotRead[]>()
  for (const read of mentions.flatMap(({ reads }) => reads)) {
    const key = `${holderOfThis(read.node, tree)?.start} ${read.name}`
    if (read.wantsContent && !isOnlyTested(read)) bySlot.set(key, [...(bySlot.get(key) ?? []), read])
  }
  return [...bySlot.values()].flatMap((reads): Gap[] => {
    const read = reads.length > 1 ? reads.find((one) => countsOnIdentity(one, tree)) : undefined
    return read ? [{ kind: 'shared-slot', node: read.node }] : []
  })
}

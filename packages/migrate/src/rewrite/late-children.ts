// Vue 3 evaluates a component's children when that component renders, after the code around them has run.
import type * as t from '@babel/types'
import { isIterated } from '@hewn/compiler-core/analyze/h/uses'
import { isRead, isWritten, type Name } from '@hewn/compiler-core/syntax/names'
import { isCall, isFunction, isLoop, keyName } from '@hewn/compiler-core/syntax/nodes'
import type { Binding } from '@hewn/compiler-core/syntax/scope'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import { useOf } from '@hewn/compiler-core/syntax/uses'
import { findSuspension, walk } from '@hewn/compiler-core/syntax/walk'
import { possibleValuesOf } from '../project/values.js'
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

const CHANGING_METHODS = [
  'push',
  'pop',
  'shift',
  'unshift',
  'splice',
  'sort',
  'reverse',
  'add',
  'set',
  'delete',
  'clear',
  'next',
]

/** Whether the object, or one inside it, is changed there. */
function isChangedAt(mention: t.Node, tree: Tree): boolean {
  const use = useOf(mention, tree)
  if (use.kind !== 'object') return false
  const isCalled = useOf(use.member, tree).kind === 'callee' && CHANGING_METHODS.includes(keyName(use.member) ?? '')
  return isCalled || isWritten(use.member, tree.parentOf) || isChangedAt(use.member, tree)
}

const changes = new WeakMap<Binding, Name[]>()

function changesOf(binding: Binding, tree: Tree): Name[] {
  const all = changes.get(binding) ?? [
    ...tree.writesOf(binding),
    ...tree.referencesOf(binding).filter((one) => isChangedAt(one, tree)),
  ]
  changes.set(binding, all)
  return all
}

/** Code that runs with the children. A listener runs at a time of its own. */
function findInStep(
  code: t.Node,
  tree: Tree,
  test: (node: t.Node, parent: t.Node | undefined) => boolean,
): t.Node | undefined {
  let found: t.Node | undefined
  walk(code, (node, parent) => {
    if (found || (isFunction(node) && !isIterated(useOf(node, tree)))) return false
    if (test(node, parent)) found = node
    return true
  })
  return found
}

/** A change to the instance, or to a variable from outside this code. */
function findEffect(code: t.Node, around: t.Node, tree: Tree): t.Node | undefined {
  return findInStep(code, tree, (node) => {
    if (node.type === 'ThisExpression') return isChangedAt(node, tree)
    const binding = node.type === 'Identifier' ? tree.bindingOf(node) : undefined
    return !!binding && !tree.isInside(binding.identifier, around) && changesOf(binding, tree).includes(node as Name)
  })
}

/** A call of a function of the project that has such an effect, as `nextId()` has. */
function findCallWithEffect(child: t.Node, migration: Migration): t.Node | undefined {
  return findInStep(child, migration.tree, (node) => {
    const callees = isCall(node) ? possibleValuesOf(migration.at(node.callee)) : []
    return callees.some(({ node: fn, module }) => isFunction(fn) && !!findEffect(fn.body, fn, module.tree))
  })
}

function findChanging(child: t.Node, jsx: t.Node, tree: Tree): t.Node | undefined {
  return findInStep(child, tree, (node, parent) => {
    if (node.type !== 'Identifier' || !(isRead(node, parent) || isWritten(node, tree.parentOf))) return false
    const binding = tree.bindingOf(node)
    const isOuter = binding && !binding.scope.isWithin(jsx) && !tree.isInside(binding.identifier, jsx)
    const writes = isOuter ? changesOf(binding, tree) : []
    return writes.length > MAX_WRITES || writes.some((write) => followsJsx(write, binding as Binding, jsx, tree))
  })
}

function refusalOf(child: t.Node, parent: t.Node, migration: Migration): Refusal | undefined {
  const { tree } = migration
  const suspension = findSuspension(child)
  if (suspension) return new Refusal(suspension, 'suspended-children')
  const effect = findEffect(child, parent, tree) ?? findCallWithEffect(child, migration)
  if (effect) return new Refusal(effect, 'children-with-effect')
  const changing = findChanging(child, parent, tree) as Name | undefined
  return changing && new Refusal(changing, 'late-children', changing.name)
}

/** `parent` is the element, or the call of `h`. */
export function checkLateChildren(children: readonly t.Node[], parent: t.Node, migration: Migration): void {
  for (const child of children) {
    const refusal = refusalOf(child, parent, migration)
    // An enclosing element finds the same place again.
    if (refusal && !migration.isLeft(refusal.node)) migration.leave(refusal)
  }
}

// Code that looks inside JSX or the result of a slot. Vapor has nothing there to see.
import type * as t from '@babel/types'
import { vueNameOf } from '../analyze/vue-api.js'
import { isCall, isFunction, isMember, keyName, oneOf, unwrap, type Call } from '../syntax/nodes.js'
import { destructuredKey, resolve } from '../syntax/origin.js'
import type { Binding } from '../syntax/scope.js'
import type { Tree } from '../syntax/tree.js'
import { useOf, variableOf } from '../syntax/uses.js'

const VNODE_FIELDS = ['type', 'props', 'children', 'key', 'ref', 'el', 'component', 'dirs', 'shapeFlag']
const isChoice = oneOf('ConditionalExpression', 'LogicalExpression')

/** The second parameter of `setup` or of a functional component, which no method is given as a callback. */
function isContext(pattern: t.Node | undefined, tree: Tree): boolean {
  const owner = pattern && tree.parentOf(pattern)
  if (!owner || !isFunction(owner) || owner.params[1] !== pattern) return false
  const use = useOf(owner, tree)
  return use.kind !== 'argument' || !isMember(use.call.callee) || !!vueNameOf(use.call.callee, tree)
}

function holdsContext(expression: t.Node | null | undefined, tree: Tree): boolean {
  const node = expression && unwrap(expression)
  return node?.type === 'Identifier' && isContext(tree.bindingOf(node)?.identifier, tree)
}

function isSlotsObject(expression: t.Node, tree: Tree): boolean {
  const node = resolve(expression, tree)
  if (isCall(node)) return vueNameOf(node.callee, tree) === 'useSlots'
  if (isMember(node)) return keyName(node) === 'slots' && holdsContext(node.object, tree)
  const variable = node.type === 'Identifier' ? tree.bindingOf(node) : undefined
  if (!variable || destructuredKey(variable, tree) !== 'slots') return false
  const { declaration, identifier } = variable
  if (declaration.type === 'VariableDeclarator') return holdsContext(declaration.init, tree)
  return isContext(tree.parentOf(tree.parentOf(identifier) as t.Node), tree)
}

export function isSlotCall(call: Call, tree: Tree): boolean {
  const callee = unwrap(call.callee)
  return isMember(callee) && isSlotsObject(callee.object, tree)
}

/** The first place where the value is taken apart. A list has no field that may be read. */
export function findInspection(start: t.Node, isList: boolean, tree: Tree): t.Node | undefined {
  const seen = new Set<Binding>()

  function inVariable(variable: Binding | undefined): t.Node | undefined {
    if (!variable || seen.has(variable)) return undefined
    seen.add(variable)
    return tree.referencesOf(variable).map(find).find(Boolean)
  }

  function find(value: t.Node): t.Node | undefined {
    const use = useOf(value, tree)
    const parent = tree.parentOf(tree.outermost(value)) as t.Node
    if (use.kind === 'object')
      return isList || VNODE_FIELDS.includes(keyName(use.member) ?? '') ? use.member : undefined
    if (parent.type === 'ForOfStatement') return value
    if (parent.type === 'AssignmentExpression' && parent.left.type === 'Identifier')
      return inVariable(tree.bindingOf(parent.left))
    if (use.kind === 'initial-value')
      return use.declarator.id.type === 'Identifier' ? inVariable(variableOf(value, tree)) : use.declarator.id
    if (use.kind !== 'part') return undefined
    if (isChoice(use.whole)) return find(use.whole)
    const holder = use.whole.type === 'SpreadElement' ? tree.parentOf(use.whole) : undefined
    return holder?.type === 'ArrayExpression' && holder.elements.length === 1 ? find(holder) : undefined
  }

  return find(start)
}

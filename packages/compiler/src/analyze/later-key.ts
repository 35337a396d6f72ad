// In `const cell = draw(row); return <tr key={row.id}>{cell}</tr>`, the cell is made before its row's key is read.
import type * as t from '@babel/types'
import { keyOf } from '../syntax/jsx.js'
import { isName, isRead } from '../syntax/names.js'
import { isConstant, isJsx, isMember, isSimple, methodName } from '../syntax/nodes.js'
import type { Tree } from '../syntax/tree.js'
import { useOf } from '../syntax/uses.js'
import { contains } from '../syntax/walk.js'

/** How many variables to follow a value through. */
const MAX_STEPS = 3

const ADDS_TO_LIST = ['push', 'unshift']

/** The variable that the value is put in, or is pushed to. */
function targetOf(value: t.Node, tree: Tree): t.Node | undefined {
  const use = useOf(value, tree)
  if (use.kind === 'part') return use.whole.type === 'SpreadElement' ? targetOf(use.whole, tree) : undefined
  if (use.kind === 'initial-value') return use.declarator.id
  if (use.kind === 'argument' && isMember(use.call.callee) && ADDS_TO_LIST.includes(methodName(use.call) ?? ''))
    return use.call.callee.object
  const parent = tree.parentOf(tree.outermost(value))
  return parent?.type === 'AssignmentExpression' ? parent.left : undefined
}

/** The key of the nearest element around a use of the variable, or of one that such an element is put in. */
function keyAfter(value: t.Node, tree: Tree, steps: number): t.Expression | undefined {
  const target = steps < MAX_STEPS ? targetOf(value, tree) : undefined
  const variable = target?.type === 'Identifier' ? tree.bindingOf(target) : undefined
  const use = variable && tree.referencesOf(variable).findLast((name) => tree.isInJsx(name))
  if (!use) return undefined
  let outermost: t.Node = use
  for (let jsx = tree.findAncestor(use, isJsx); jsx; jsx = tree.findAncestor(jsx, isJsx)) {
    const key = keyOf(jsx)
    if (tree.isInside(value, jsx)) break
    if (key && !isConstant(key)) return key
    outermost = jsx
  }
  return keyAfter(outermost, tree, steps + 1)
}

/** Gives the key only if it can be read again where the value is made, and means the same there. */
export function laterKey(value: t.Node, tree: Tree): t.Expression | undefined {
  const key = keyAfter(value, tree, 0)
  if (!key || !isSimple(key) || tree.functionOf(key) !== tree.functionOf(value)) return undefined
  const scope = tree.scopeOf(value)
  const differs = (node: t.Node, parent: t.Node | undefined): boolean =>
    isName(node) && isRead(node, parent) && scope.lookup(node.name) !== tree.bindingOf(node)
  return contains(key, differs) ? undefined : key
}

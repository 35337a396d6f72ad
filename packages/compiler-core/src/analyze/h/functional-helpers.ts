// Vue fills a named slot only if the content and the component tag were made by one `h`, and a functional component
// has an `h` of its own. So where its JSX could meet a helper's in that way, the helper has to use that `h` too.
import type * as t from '@babel/types'
import { isAlwaysElement } from '../../lower/tag.js'
import { attributeName } from '../../syntax/jsx.js'
import { isFunction, isJsx, isMember, unwrap } from '../../syntax/nodes.js'
import { resolve } from '../../syntax/origin.js'
import type { Tree } from '../../syntax/tree.js'
import { useOf } from '../../syntax/uses.js'
import { contains, walk } from '../../syntax/walk.js'
import { isComponentPart, type Roles } from '../roles.js'
import { originAt, vueName } from '../vue-api.js'

function givesOrTakesSlot(node: t.Node): boolean {
  if (node.type === 'JSXAttribute') return attributeName(node) === 'slot'
  if (node.type !== 'JSXElement') return false
  const { name } = node.openingElement
  if (name.type === 'JSXIdentifier' && isAlwaysElement(name.name, 2)) return false
  return node.children.some(({ type }) => type === 'JSXExpressionContainer' || type === 'JSXSpreadChild')
}

/** Whether it is imported, or has JSX and is defined outside any function. */
function mayBeHelper(callee: t.Node, tree: Tree): boolean {
  const head = isMember(callee) ? callee.object : callee
  if (head.type !== 'Identifier') return false
  const origin = originAt(callee, tree)
  if (origin) return origin.module !== undefined && !vueName(origin)
  const definition = resolve(head, tree)
  if (definition === head || tree.functionOf(definition)) return false
  return isFunction(definition) || contains(definition, isJsx)
}

/** The calls in the `render` of a functional component. */
export function findHelperCalls(render: t.Function, tree: Tree, roles: Roles): t.Expression[] {
  if (!contains(render.body, givesOrTakesSlot)) return []
  const callees: t.Expression[] = []
  walk(render.body, (node) => {
    if (isFunction(node)) return !isComponentPart(roles.of(node))
    if (node.type !== 'CallExpression' || !mayBeHelper(unwrap(node.callee), tree)) return true
    if (!['attribute', 'operand', 'discarded'].includes(useOf(node, tree).kind))
      callees.push(unwrap(node.callee) as t.Expression)
    return true
  })
  return callees
}

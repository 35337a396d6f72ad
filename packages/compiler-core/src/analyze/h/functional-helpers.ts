// Vue fills a named slot only if the content and the component tag were made by one `h`, and a functional component
// has an `h` of its own. So where its JSX could meet a helper's in that way, the helper has to use that `h` too.
import type * as t from '@babel/types'
import type { Child, Markup } from '../../ir/index.js'
import { findPlain } from '../../ir/queries.js'
import { childrenOf } from '../../ir/visit.js'
import type { FileIr } from '../../lower/file.js'
import { isFunction, isJsx, isMember, unwrap } from '../../syntax/nodes.js'
import { resolve } from '../../syntax/origin.js'
import type { Tree } from '../../syntax/tree.js'
import { useOf } from '../../syntax/uses.js'
import { contains, walk } from '../../syntax/walk.js'
import { isFunctionalOptions } from '../component.js'
import type { Functionals } from '../functional.js'
import { isComponentPart, type Roles } from '../roles.js'
import { originAt, vueName } from '../vue-api.js'
import { functionsAround } from './undeclared.js'

interface Facts {
  readonly tree: Tree
  readonly ir: FileIr
  readonly roles: Roles
  readonly functionals: Functionals
}

function givesOrTakesSlot(node: Child): boolean {
  if (node.kind === 'element') {
    const takes = node.tag.kind !== 'native' && node.children.some(({ kind }) => kind === 'hole')
    if (takes || findPlain(node.attributes, 'slot')) return true
  }
  return childrenOf(node).some(givesOrTakesSlot)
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

function callsIn(render: t.Function, { tree, roles }: Facts): t.Expression[] {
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

/** The callees in the `render` of each functional component whose JSX has to do with slots. */
export function findHelperCalls(facts: Facts): t.Expression[] {
  const { tree, ir, roles, functionals } = facts
  const isRender = (fn: t.Function): boolean =>
    functionals.has(fn) || (roles.of(fn).kind === 'render' && isFunctionalOptions(roles.of(fn).options))
  const renders = [...functionsAround(tree.jsxRoots, tree)].filter(isRender)
  if (renders.length === 0) return []
  const withSlots = [...ir.markups.values()].flatMap(({ jsx, root }: Markup) => (givesOrTakesSlot(root) ? jsx : []))
  const holders = functionsAround(withSlots, tree)
  return [...new Set(renders.filter((fn) => holders.has(fn)).flatMap((fn) => callsIn(fn, facts)))]
}

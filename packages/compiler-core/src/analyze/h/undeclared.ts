import type * as t from '@babel/types'
import { isConstructor } from '../../syntax/nodes.js'
import type { Tree } from '../../syntax/tree.js'

export function functionsAround(nodes: readonly t.Node[], tree: Tree): Set<t.Function> {
  const functions = new Set<t.Function>()
  for (const node of nodes) {
    for (let fn = tree.functionOf(node); fn && !functions.has(fn); fn = tree.functionOf(fn)) functions.add(fn)
  }
  return functions
}

/** The methods that hold this JSX and use an `h` that nobody has declared. They expect the injected one. */
export function findFreeH(roots: readonly t.Node[], tree: Tree): t.Function[] {
  const references = tree.globalReferences('h').filter(({ type }) => type === 'Identifier')
  if (references.length === 0) return []
  const users = functionsAround(references, tree)
  const isInjected = (fn: t.Function): boolean =>
    fn.type === 'ObjectMethod' || (fn.type === 'ClassMethod' && !isConstructor(fn))
  return [...functionsAround(roots, tree)].filter(
    (fn) => users.has(fn) && isInjected(fn) && !tree.scopeIn(fn.body).lookup('h'),
  )
}

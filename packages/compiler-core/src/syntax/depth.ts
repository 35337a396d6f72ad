import { VISITOR_KEYS } from '@babel/types'
import type * as t from '@babel/types'
import { isJsx } from './nodes.js'
import { fieldOf, forEachChild } from './children.js'

export interface Limits {
  /** Levels of JSX, whatever stands between them. */
  readonly elements: number
  /** Levels of any node, in or below JSX. */
  readonly nodes: number
}

export interface TooDeep {
  readonly limit: keyof Limits
  /** The innermost JSX at the place. */
  readonly jsx: t.Node
}

/** The first place that is past a limit. It goes no deeper than they allow, so it cannot overflow the stack itself. */
export function findTooDeep(root: t.Node, limits: Limits): TooDeep | undefined {
  let found: TooDeep | undefined
  let innermost: t.Node | undefined
  let elements = 0
  let nodes = 0

  function visit(node: t.Node): void {
    if (found) return
    if (nodes >= limits.nodes) return void (found = innermost && { limit: 'nodes', jsx: innermost })
    nodes++
    if (isJsx(node)) visitJsx(node)
    else forEachChild(node, visit)
    nodes--
  }

  function visitJsx(jsx: t.Node): void {
    if (elements >= limits.elements) return void (found = { limit: 'elements', jsx })
    const outer = innermost
    innermost = jsx
    elements++
    forEachChild(jsx, visit)
    elements--
    innermost = outer
  }

  visit(root)
  return found
}

const childrenOf = (node: t.Node): t.Node[] =>
  (VISITOR_KEYS[node.type] ?? []).flatMap((key) => fieldOf(node, key)).filter((child) => !!child)

/** Types count too. It goes level by level, so no tree is too deep for it. */
export function findDeepest(root: t.Node): { node: t.Node; depth: number } {
  let deepest = { node: root, depth: 0 }
  for (let level = childrenOf(root); level.length > 0; level = level.flatMap(childrenOf))
    deepest = { node: level[0], depth: deepest.depth + 1 }
  return deepest
}

// The decisions that have one shape for both majors. `Node` is the major's own kind of child.
import type * as t from '@babel/types'
import type { Child, Conditional } from '../ir/index.js'

export interface ConditionalPlan<Node> {
  readonly kind: 'conditional'
  readonly branches: readonly { readonly test?: t.Expression; readonly content: Node }[]
}

/** One entry of the cache that a render function keeps for each instance. */
export interface CacheEntry {
  readonly variable: string
  readonly index: number
}

/** Neighbours that are all cached. They take one lookup, however many they are. */
export interface RunPlan<Node> {
  readonly kind: 'run'
  readonly entry: CacheEntry
  readonly nodes: readonly Node[]
}

export const planConditional = <Node>(
  { branches }: Conditional,
  plan: (content: Child) => Node,
): ConditionalPlan<Node> => ({
  kind: 'conditional',
  branches: branches.map(({ test, content }) => ({ test, content: plan(content) })),
})

const SHORTEST_RUN = 3

/** The children, with each stretch of cached ones that is long enough as a list. */
export function gatherRuns(children: readonly Child[], isCached: (child: Child) => boolean): (Child | Child[])[] {
  const groups: (Child | Child[])[] = []
  for (const child of children) {
    const last = groups[groups.length - 1]
    if (!isCached(child)) groups.push(child)
    else if (Array.isArray(last)) last.push(child)
    else groups.push([child])
  }
  return groups.flatMap<Child | Child[]>((group) =>
    Array.isArray(group) && group.length >= SHORTEST_RUN ? [group] : group,
  )
}

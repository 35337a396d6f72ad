// The decisions that have one shape for both majors. `Node` is the major's own kind of child.
import type * as t from '@babel/types'
import type { Child, Conditional } from '../ir/index.js'

export interface ConditionalPlan<Node> {
  readonly kind: 'conditional'
  readonly branches: readonly { readonly test?: t.Expression; readonly content: Node }[]
}

export const planConditional = <Node>(
  { branches }: Conditional,
  plan: (content: Child) => Node,
): ConditionalPlan<Node> => ({
  kind: 'conditional',
  branches: branches.map(({ test, content }) => ({ test, content: plan(content) })),
})

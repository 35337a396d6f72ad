// What `optimize` has decided, as plain data for tools.
import type * as t from '@babel/types'
import { REASONS, type Reason } from '../features/optimize/comparable.js'
import type { Verdict } from '../plan/context.js'

export interface Reuse {
  /** Of the element. One that another tool has made may have none. */
  readonly loc: t.SourceLocation | undefined
  /** Absent if the element stands in a subtree that is reused while its values are the same. */
  readonly reason?: Reason
  readonly message?: string
}

export const describeReuse = (verdicts: readonly Verdict[]): Reuse[] =>
  verdicts.map(({ node, reason }) => ({
    loc: node.loc ?? undefined,
    ...(reason && { reason, message: REASONS[reason] }),
  }))

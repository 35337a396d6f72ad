// The places that `v-once` and `v-memo` are kept in. The runtime's `places.ts` says what a place is.
import type * as t from '@babel/types'
import type { Survey } from '../analyze/index.js'
import type { MemoReach } from '../analyze/memo-reach.js'
import type { Element, Fragment, Memo } from '../ir/index.js'
import { withKeyIn, writtenKey } from '../lower/memo.js'
import { isConstant } from '../syntax/nodes.js'
import { findSuspension } from '../syntax/walk.js'
import type { Names } from './names.js'

/** Content that is drawn in a place of its own. */
export interface PlacePlan<Node> {
  readonly kind: 'place'
  readonly site: string
  /** It is evaluated first, and the content reads it from the variable. */
  readonly key: { readonly node: t.Expression; readonly variable: string } | undefined
  /** If it is kept. `v-once` has no dependencies. */
  readonly memo?: { readonly deps: t.Expression | undefined }
  readonly content: Node
}

/** Gives a place to an expression of the user's. */
export interface AddPlace {
  readonly kind: 'add-place'
  readonly node: t.Expression
  readonly site: string
  /** Read before its time, and again where it stands. */
  readonly key: t.Expression | undefined
}

export const planPassages = ({ passages }: Survey, names: Names): AddPlace[] =>
  passages.map(({ node, key }) => ({ kind: 'add-place', node, key, site: names.nextPlace() }))

function changingKey(node: Element | Fragment): t.Expression | undefined {
  const key = writtenKey(node)
  return key && !isConstant(key) ? key : undefined
}

/** Whether the node tells apart the uses of a memo inside it. */
export function needsPlace(node: Element | Fragment, memos: MemoReach): boolean {
  const isOnTheWay = memos.drawsMemo(node.source) || (memos.leadsToMemo(node.source) && !!changingKey(node))
  return isOnTheWay && !findSuspension(node.source)
}

export function planPlace<Node>(
  node: Memo | Element | Fragment,
  names: Names,
  plan: (content: Element | Fragment) => Node,
): PlacePlan<Node> {
  const content = node.kind === 'memo' ? node.content : node
  const written = changingKey(content)
  const key = written && { node: written, variable: names.local('key') }
  return {
    kind: 'place',
    key,
    memo: node.kind === 'memo' ? { deps: node.deps } : undefined,
    content: plan(key ? withKeyIn(key.variable, content) : content),
    site: names.nextPlace(),
  }
}

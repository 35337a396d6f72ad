// The places that `v-once` and `v-memo` are kept in. The runtime's `places.ts` says what a place is.
import type * as t from '@babel/types'
import type { Survey } from '../analyze/index.js'
import type { MemoReach } from '../analyze/memo-reach.js'
import type { Element, Fragment, Memo } from '../ir/index.js'
import { objectLiteral, writtenKey } from '../ir/queries.js'
import { withKeyIn } from '../lower/memo.js'
import { isConstant, isSimple, keyName } from '../syntax/nodes.js'
import { findSuspension } from '../syntax/walk.js'
import type { Names } from './names.js'

export type KeyPlan =
  /** It is evaluated first, and the content reads it from the variable. */
  | { readonly kind: 'attribute'; readonly node: t.Expression; readonly variable: string }
  /** These are read first, and again by the content: a key in a literal spread, or an object that may have one. */
  | { readonly kind: 'value' | 'object'; readonly node: t.Expression }

/** Content that is drawn in a place of its own. */
export interface PlacePlan<Node> {
  readonly kind: 'place'
  readonly site: string
  readonly key: KeyPlan | undefined
  /** If it is kept. `v-once` has no dependencies. */
  readonly memo?: Pick<Memo, 'attribute' | 'deps'>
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
  passages.map(({ node, key }) => ({ kind: 'add-place', node, key, site: names.nextSite() }))

function spreadKey({ attributes }: Element): KeyPlan | undefined {
  for (const one of [...attributes].reverse()) {
    if (one.kind !== 'spread' && one.kind !== 'bind') continue
    const key = objectLiteral(one.value)?.properties.findLast((entry) => keyName(entry) === 'key')
    if (key?.type === 'ObjectProperty' && isSimple(key.value)) return { kind: 'value', node: key.value as t.Expression }
    if (isSimple(one.value.node)) return { kind: 'object', node: one.value.node }
  }
  return undefined
}

function planKey(node: Element | Fragment, names: Names): KeyPlan | undefined {
  const key = writtenKey(node)
  if (key) return isConstant(key) ? undefined : { kind: 'attribute', node: key, variable: names.local('key') }
  return node.kind === 'element' ? spreadKey(node) : undefined
}

type Content = Element | Fragment

function planPlace<Node>(
  content: Content,
  key: KeyPlan | undefined,
  names: Names,
  plan: (content: Content) => Node,
): PlacePlan<Node> {
  return {
    kind: 'place',
    key,
    content: plan(key?.kind === 'attribute' ? withKeyIn(key.variable, content) : content),
    site: names.nextSite(),
  }
}

export const planMemo = <Node>(
  { attribute, content, deps }: Memo,
  names: Names,
  plan: (content: Content) => Node,
): PlacePlan<Node> => ({
  ...planPlace(content, planKey(content, names), names, plan),
  memo: { attribute, deps },
})

/** Gives the node a place if that tells apart the uses of a memo inside it. */
export function planOnTheWay<Node>(
  node: Content,
  { memos, names }: { memos: MemoReach; names: Names },
  plan: (content: Content) => Node,
): Node | PlacePlan<Node> {
  const drawsMemo = memos.drawsMemo(node.source)
  const key = drawsMemo || memos.leadsToMemo(node.source) ? planKey(node, names) : undefined
  return (drawsMemo || key) && !findSuspension(node.source) ? planPlace(node, key, names, plan) : plan(node)
}

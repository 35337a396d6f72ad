// `v-once` and `v-memo`. The runtime's `memo.ts` says how their content is kept.
import type * as t from '@babel/types'
import type { Memos } from '../features/memo/positions.js'
import type { Element, Fragment, Memo } from '../ir/index.js'
import { moveOuter, type Outer } from '../lower/memo.js'
import { readsVue2, type Settings } from '../options.js'
import type { Names } from './names.js'

export interface MemoPlan<Node> {
  readonly kind: 'memo'
  readonly attribute: t.JSXAttribute
  readonly site: string
  /** `v-once` has none. */
  readonly deps: t.Expression | undefined
  /** What the wrapper needs of the element. The content reads it from `outerVariable`. */
  readonly outer: readonly Outer[]
  readonly outerVariable: string
  /** The content is drawn later, and must see these variables as they are now. */
  readonly snapshots: readonly string[]
  /** It is a group whose parent is out of sight. */
  readonly isLooseGroup: boolean
  readonly content: Node
}

export function planMemo<Node>(
  memo: Memo,
  { memos, names, settings }: { memos: Memos; names: Names; settings: Settings },
  plan: (content: Element | Fragment) => Node,
): MemoPlan<Node> {
  const outerVariable = names.local('outer')
  const { outer, content } = moveOuter(memo.content, readsVue2(settings) ? ['key', 'slot'] : ['key'], outerVariable)
  return {
    kind: 'memo',
    attribute: memo.attribute,
    site: names.nextSite(),
    deps: memo.deps,
    outer,
    outerVariable,
    snapshots: memos.changingVariables(memo),
    isLooseGroup: content.kind === 'fragment' && memos.isLoose(memo),
    content: plan(content),
  }
}

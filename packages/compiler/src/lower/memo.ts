// `v-once` and `v-memo`.
import type * as t from '@babel/types'
import type { Memo, Written } from '../ir/index.js'
import { isSimple } from '../syntax/nodes.js'

export const isMemo = ({ known }: Written): boolean => known === 'once' || known === 'memo'

export function lowerMemo({ known, value }: Written, content: Memo['content'], key: t.Expression | undefined): Memo {
  return {
    kind: 'memo',
    deps: known === 'memo' ? value?.node : undefined,
    // The key is read a second time. Any other than a simple one leaves the rows to be told apart by order.
    key: key && isSimple(key) ? key : undefined,
    content,
    source: content.source,
  }
}

// `v-once` and `v-memo`.
import type { Memo, Written } from '../ir/index.js'

export const isMemo = ({ known }: Written): boolean => known === 'once' || known === 'memo'

export function lowerMemo({ source: attribute, known, value }: Written, content: Memo['content']): Memo {
  return { kind: 'memo', attribute, deps: known === 'memo' ? value?.node : undefined, content, source: content.source }
}

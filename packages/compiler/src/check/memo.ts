import { DIRECTIVES } from '@hewn/vue-jsx/names'
import { isMemo } from '../lower/memo.js'
import { isLiteral } from '../syntax/nodes.js'
import { findSuspension } from '../syntax/walk.js'
import type { Rule } from './rule.js'

export const checkMemo: Rule = (element, { report, fit }) => {
  const memo = element.written.find(isMemo)
  if (!memo) return
  const deps = memo.known === 'memo' && memo.bound ? memo.value?.node : undefined
  if (deps && (isLiteral(deps) || deps.type === 'ObjectExpression'))
    report(deps, 'missing-value', 'v-memo', fit(DIRECTIVES.memo.example as string))
  const suspension = findSuspension(element.source)
  if (suspension) report(suspension, 'suspended-expression', `v-${memo.known}`)
}

import type * as t from '@babel/types'
import type { Branch, Conditional, Memo } from '../ir.js'
import type { Unit } from '../unit.js'
import { arrow, call, conditional, string } from './nodes.js'

export function emitConditional(
  { branches }: Conditional,
  emit: (content: Branch['content']) => t.Expression,
  placeholder: () => t.Expression,
): t.Expression {
  const emitted = branches.map(({ content }) => emit(content))
  let result: t.Expression | undefined
  for (let index = branches.length - 1; index >= 0; index--) {
    const { test } = branches[index]
    result = test ? conditional(test, emitted[index], result ?? placeholder()) : emitted[index]
  }
  return result ?? placeholder()
}

export const emitMemo = ({ deps, key }: Memo, unit: Unit, helper: t.Expression, content: t.Expression): t.Expression =>
  call(helper, string(unit.nextSite()), deps, arrow([], content), key)

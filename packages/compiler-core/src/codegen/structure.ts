// The forms that both majors share.
import type * as t from '@babel/types'
import type { Markup } from '../ir/index.js'
import type { ConditionalPlan } from '../plan/structure.js'
import { conditional } from '../syntax/build.js'
import type { Action } from '../generate/edit.js'

export const replaceMarkup = ({ jsx, joined }: Markup, replacement: t.Expression): Action => ({
  kind: 'replace',
  node: jsx,
  replacement,
  absorbs: joined,
})

export function emitConditional<Node>(
  { branches }: ConditionalPlan<Node>,
  emit: (content: Node) => t.Expression,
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

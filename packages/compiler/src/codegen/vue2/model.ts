import type * as t from '@babel/types'
import type { DataPlan } from '../../plan/vue2/decisions.js'
import { arrow, call, flags } from '../../syntax/build.js'
import { from, type Output } from '../output.js'
import { emitSetter } from '../setter.js'

/** On a form control: a helper that completes the finished data object. */
export function emitModel(
  { control, setter }: DataPlan['controls'][number],
  data: t.Expression,
  out: Output,
): t.Expression {
  const { model } = setter
  const set = emitSetter(setter, out)
  return from(call(out.runtime(`${control}Model`), data, arrow([], model.target), set, flags(model.modifiers)), model)
}

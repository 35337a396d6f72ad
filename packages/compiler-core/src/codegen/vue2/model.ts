import type * as t from '@babel/types'
import type { ControlPlan } from '../../plan/vue2/decisions.js'
import { arrow, call, flags, identifier } from '../../syntax/build.js'
import { from, type Output } from '../../generate/output.js'
import { emitSetter } from '../../generate/setter.js'

/** On a form control: a helper that completes the finished data object. */
export function emitModel({ control, setter, instance }: ControlPlan, data: t.Expression, out: Output): t.Expression {
  const { model } = setter
  const binding = [data, arrow([], model.target), emitSetter(setter, out), flags(model.modifiers)]
  if (!instance) return from(call(out.runtime(`${control}Model`), ...binding), model)
  return from(call(out.runtime(`${control}Control`), identifier(instance), ...binding), model)
}

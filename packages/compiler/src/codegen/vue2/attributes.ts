import type * as t from '@babel/types'
import type { DataPlan, OwnOperand } from '../../plan/vue2/decisions.js'
import { call, object, property, string } from '../../syntax/build.js'
import type { Output } from '../output.js'
import { vueMethod } from '../setter.js'
import { emitLayout } from '../vnode-data.js'
import { emitDirective } from './directive.js'
import { emitHandler } from './listener.js'
import { emitModel } from './model.js'
import { keptData } from './optimize.js'
import { emitSlots } from './slots.js'

function emitOperand(operand: OwnOperand, out: Output): t.Expression {
  switch (operand.kind) {
    case 'handler':
      return emitHandler(operand, out)
    case 'slots':
      return emitSlots(operand, out)
    case 'directive':
      return emitDirective(operand.directive)
    case 'text':
      return call(operand.instance ? vueMethod(operand.instance, '_s', out) : out.runtime('toText'), operand.node)
    case 'style':
      return object(operand.rules.map(([name, value]) => property(name, string(value))))
  }
}

/** `tag` is the name of a native element. */
export function emitData(plan: DataPlan, tag: string | undefined, out: Output): t.Expression | undefined {
  let data = emitLayout(plan.layout, out, (operand) => emitOperand(operand, out))
  for (const bound of plan.binds)
    data = call(out.runtime('bindProps'), data ?? object([]), bound, tag ? string(tag) : undefined)
  for (const control of plan.controls) data = emitModel(control, data ?? object([]), out)
  return data && plan.entry ? keptData(plan.entry, data) : data
}

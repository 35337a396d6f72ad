import type * as t from '@babel/types'
import type { DataPlan, OwnOperand } from '../../plan/vue2/decisions.js'
import { boolean, call, object, string } from '../../syntax/build.js'
import type { Drafting, DraftWriter } from '../draft.js'
import type { Output } from '../../generate/output.js'
import { vueMethod } from '../../generate/setter.js'
import { emitLayout } from '../vnode-data.js'
import { emitDirective } from './directive.js'
import { emitHandler } from './listener.js'
import { emitModel } from './model.js'
import { emitSlots } from './slots.js'

export interface Context {
  readonly out: Output
  readonly h: () => t.Expression
}

function emitOperand(operand: OwnOperand, { out, h }: Context, writer: DraftWriter | undefined): t.Expression {
  switch (operand.kind) {
    case 'handler': {
      const handler = emitHandler(operand, out)
      return writer?.listener(handler) ?? handler
    }
    case 'slots': {
      const slots = emitSlots(operand, out, h)
      return writer?.closure(slots) ?? slots
    }
    case 'true':
      return boolean(true)
    case 'directive': {
      const { value } = operand.directive
      return emitDirective({ ...operand.directive, value: (value && writer?.value(value)) ?? value })
    }
    case 'text': {
      const text = call(operand.instance ? vueMethod(operand.instance, '_s', out) : out.runtime('toText'), operand.node)
      return writer?.value(text) ?? text
    }
  }
}

/** `tag` is the name of a native element. */
export function emitData(
  plan: DataPlan,
  tag: string | undefined,
  context: Context,
  drafting?: Drafting,
): t.Expression | undefined {
  const { out } = context
  let data = emitLayout(plan.layout, out, (operand) => emitOperand(operand, context, drafting?.writer), drafting)
  for (const bound of plan.binds)
    data = call(out.runtime('bindProps'), data ?? object([]), bound, tag ? string(tag) : undefined)
  for (const control of plan.controls) data = emitModel(control, data ?? object([]), out)
  return data
}

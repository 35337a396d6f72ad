import type * as t from '@babel/types'
import type { SlotsPlan } from '../../plan/vue2/decisions.js'
import { call, object, property } from '../../syntax/build.js'
import type { Output } from '../../generate/output.js'

export function emitSlots(
  { node, name, isNormalized, mayForward }: SlotsPlan,
  out: Output,
  h: () => t.Expression,
): t.Expression {
  const written = name ? object([property(name, node)]) : node
  return isNormalized ? call(out.runtime('scopedSlots'), written, mayForward ? h() : undefined) : written
}

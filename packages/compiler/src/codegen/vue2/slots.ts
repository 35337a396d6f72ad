import type * as t from '@babel/types'
import type { SlotsPlan } from '../../plan/vue2/decisions.js'
import { call, object, property, string, strings } from '../../syntax/build.js'
import type { Output } from '../output.js'
import { optimizerMember } from './optimize.js'

export function emitSlots({ node, name, isNormalized, stable }: SlotsPlan, out: Output): t.Expression {
  const written = name ? object([property(name, node)]) : node
  const slots = isNormalized ? call(out.runtime('scopedSlots'), written) : written
  if (!stable) return slots
  const { cache, place, keys } = stable
  return call(optimizerMember(cache, 'stable'), string(place), slots, keys.length > 0 ? strings(keys) : undefined)
}

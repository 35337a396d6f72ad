import type * as t from '@babel/types'
import type { Hole, Text } from '../../ir/index.js'
import type { CacheEntry } from '../../plan/structure.js'
import {
  array,
  arrow,
  boolean,
  call,
  identifier,
  logical,
  member,
  number,
  self,
  string,
  strings,
} from '../../syntax/build.js'
import { from, type Output } from '../output.js'

export function keptVNodes({ variable, index }: CacheEntry, vnodes: t.Expression, out: Output): t.Expression {
  const hoisted = call(out.vue3Runtime('hoist'), identifier(variable), number(index), arrow([], vnodes))
  return logical(member(identifier(variable), number(index)), '||', hoisted)
}

/** Children that need no vnodes if they are all text. */
export function emitText(parts: readonly (Text | Hole)[], out: Output): t.Expression {
  const values = parts.map((part) => from(part.kind === 'text' ? string(part.value) : part.value.node, part))
  return parts.every(({ kind }) => kind === 'text') ? values[0] : call(out.vue3Runtime('content'), array(values))
}

/** The value for `$stable`. */
export const emitStable = (keys: readonly string[], out: Output): t.Expression =>
  keys.length > 0 ? call(out.vue3Runtime('isTracked'), self(), strings(keys)) : boolean(true)

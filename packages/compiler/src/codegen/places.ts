import type * as t from '@babel/types'
import type { AddPlace, KeyPlan, PlacePlan } from '../plan/places.js'
import { array, arrow, at, call, identifier, member, string } from '../syntax/build.js'
import type { Action } from './edit.js'
import type { Output } from './output.js'

const readEarly = (value: t.Expression, out: Output): t.Expression => call(out.places('tryRead'), arrow([], value))

function emitKey({ kind, node }: KeyPlan, out: Output): t.Expression {
  if (kind === 'attribute') return node
  return kind === 'value' ? out.copy(node) : readEarly(member(out.copy(node), 'key'), out)
}

export function emitPlace({ site, key, memo }: PlacePlan<unknown>, content: t.Expression, out: Output): t.Expression {
  const draw = arrow(key?.kind === 'attribute' ? [identifier(key.variable)] : [], content)
  return memo
    ? call(at(out.places('memo'), memo.attribute), string(site), memo.deps ?? array([]), draw, key && emitKey(key, out))
    : call(out.places('within'), string(site), draw, key && emitKey(key, out))
}

export function addPlace({ node, site, key }: AddPlace, out: Output): Action {
  const wrapper = call(out.places('within'), string(site), arrow([], node), key && readEarly(out.copy(key), out))
  return { kind: 'wrap', node, wrapper }
}

import type * as t from '@babel/types'
import type { AddPlace, PlacePlan } from '../plan/places.js'
import { array, arrow, call, clone, identifier, string } from '../syntax/build.js'
import type { Action } from './edit.js'
import type { Output } from './output.js'

export function emitPlace({ site, key, memo }: PlacePlan<unknown>, content: t.Expression, out: Output): t.Expression {
  const draw = arrow(key ? [identifier(key.variable)] : [], content)
  return memo
    ? call(out.places('memo'), string(site), memo.deps ?? array([]), draw, key?.node)
    : call(out.places('within'), string(site), draw, key?.node)
}

export function addPlace({ node, site, key }: AddPlace, out: Output): Action {
  const early = key && call(out.places('tryRead'), arrow([], clone(key)))
  return { kind: 'wrap', node, wrapper: call(out.places('within'), string(site), arrow([], node), early) }
}

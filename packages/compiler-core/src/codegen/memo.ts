import type * as t from '@babel/types'
import type { MemoPlan } from '../plan/memo.js'
import { array, arrow, at, call, identifier, object, property, string } from '../syntax/build.js'

/** A call of the runtime's `memo`. On Vue 2 that takes `h` first. */
export function emitMemo(
  { attribute, site, deps, outer, outerVariable, snapshots }: MemoPlan<unknown>,
  content: t.Expression,
  helper: t.Identifier,
  ...first: t.Expression[]
): t.Expression {
  const parts = outer.map(({ name, node }) => (name ? object([property(name, node)]) : node))
  const draw = arrow(parts.length > 0 ? [identifier(outerVariable)] : [], content)
  return call(
    at(helper, attribute),
    ...first,
    string(site),
    deps ?? array([]),
    snapshots.length > 0 ? call(arrow(snapshots.map(identifier), draw), ...snapshots.map(identifier)) : draw,
    parts.length > 0 ? arrow([], array(parts)) : undefined,
  )
}

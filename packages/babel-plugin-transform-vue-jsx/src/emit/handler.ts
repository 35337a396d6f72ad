import type * as t from '@babel/types'
import { findSuspension, isMember, isSimple, unwrap } from '../ast.js'
import type { Unit } from '../unit.js'
import { arrow, call, identifier } from './nodes.js'

/**
 * Builds a listener around a call of the user's handler. As in a template, the handler is read when the
 * event fires, and a method keeps its object.
 */
export function aroundHandler(
  handler: t.Expression,
  unit: Unit,
  invoke: t.Expression,
  args: t.Expression,
  build: (run: t.Expression) => t.Expression,
): t.Expression {
  if (findSuspension(unit.types, handler)) {
    const name = unit.localName('handler')
    return call(arrow([identifier(name)], build(call(invoke, identifier(name), args))), handler)
  }
  const inner = unwrap(handler)
  const hasReceiver = isMember(inner) && isSimple(inner.object)
  return build(
    call(invoke, handler, args, hasReceiver ? unit.types.cloneNode(inner.object as t.Expression) : undefined),
  )
}

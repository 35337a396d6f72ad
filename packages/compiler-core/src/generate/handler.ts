import type * as t from '@babel/types'
import { arrow, call, identifier } from '../syntax/build.js'
import { isMember, isSimple, unwrap } from '../syntax/nodes.js'
import { findSuspension } from '../syntax/walk.js'
import type { Output } from './output.js'

interface Invocation {
  readonly handler: t.Expression
  readonly invoke: t.Expression
  readonly args: t.Expression
}

/**
 * Builds a listener around a call of the user's handler. As in a template, the handler is read when the
 * event fires, and a method keeps its object.
 */
export function aroundHandler(
  { handler, invoke, args }: Invocation,
  out: Output,
  build: (run: t.Expression) => t.Expression,
): t.Expression {
  if (findSuspension(handler)) {
    const name = out.names.local('handler')
    return call(arrow([identifier(name)], build(call(invoke, identifier(name), args))), handler)
  }
  const inner = unwrap(handler)
  const hasReceiver = isMember(inner) && isSimple(inner.object)
  return build(call(invoke, handler, args, hasReceiver ? out.copy(inner.object as t.Expression) : undefined))
}

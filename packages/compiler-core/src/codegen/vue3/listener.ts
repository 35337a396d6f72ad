import type * as t from '@babel/types'
import { isKeyEvent } from '@hewn/language'
import type { PropValue } from '../../plan/vue3/decisions.js'
import { absent, arrow, call, identifier, rest, strings } from '../../syntax/build.js'
import { isFunctionLiteral } from '../../syntax/nodes.js'
import { aroundHandler } from '../handler.js'
import type { Output } from '../../generate/output.js'

export function emitHandler({ listener, modifiers }: PropValue & { kind: 'handler' }, out: Output): t.Expression {
  const { guards, keys } = modifiers
  let handler = listener.handler?.node ?? arrow([], absent())
  if (guards.length + keys.length > 0 && !isFunctionLiteral(handler)) {
    const name = out.local('args')
    const invocation = { handler, invoke: out.vue3Runtime('invoke'), args: identifier(name) }
    handler = aroundHandler(invocation, out, (run) => arrow([rest(name)], run))
  }
  if (guards.length > 0) handler = call(out.vue3('withModifiers'), handler, strings(guards))
  if (keys.length === 0) return handler
  return call(
    isKeyEvent(modifiers.event) ? out.vue3('withKeys') : out.vue3Runtime('legacyKeys'),
    handler,
    strings(keys),
  )
}

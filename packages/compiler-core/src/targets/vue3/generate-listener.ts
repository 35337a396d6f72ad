import type * as t from '@babel/types'
import { isKeyEvent } from '@hewn/language'
import type { Generator } from '../../generate/generator.js'
import { aroundHandler } from '../../generate/handler.js'
import { vue3, vue3Runtime } from '../../plan/helpers.js'
import type { Listener } from '../../plan/tree.js'
import { absent, arrow, call, identifier, rest, strings } from '../../syntax/build.js'
import { isFunctionLiteral } from '../../syntax/nodes.js'

export function generateListener(plan: Listener, { optional, out }: Generator): t.Expression {
  const { event, guards, keys } = plan.modifiers
  let handler = optional(plan.handler) ?? arrow([], absent())
  if (!isFunctionLiteral(handler)) {
    const name = out.names.local('args')
    const invocation = { handler, invoke: out.use(vue3Runtime('invoke')), args: identifier(name) }
    handler = aroundHandler(invocation, out, (run) => arrow([rest(name)], run))
  }
  if (guards.length > 0) handler = call(out.use(vue3('withModifiers')), handler, strings(guards))
  if (keys.length === 0) return handler
  return call(out.use(isKeyEvent(event) ? vue3('withKeys') : vue3Runtime('legacyKeys')), handler, strings(keys))
}

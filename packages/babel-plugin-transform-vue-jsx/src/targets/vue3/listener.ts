import type * as t from '@babel/types'
import { sortModifiers } from '@hewn/vue-jsx/names'
import { camelize, capitalize, toHandlerKey } from '@vue/shared'
import { isFunctionLiteral } from '../../ast.js'
import { aroundHandler } from '../../emit/handler.js'
import { absent, arrow, call, identifier, rest, strings } from '../../emit/nodes.js'
import type { Listener } from '../../ir.js'
import type { Context } from './context.js'

export function emitListener(
  listener: Listener,
  isElement: boolean,
  { imports, unit }: Context,
): [string, t.Expression] {
  const { event, options, guards, keys } = sortModifiers({ event: listener.event, modifiers: [...listener.modifiers] })
  const code = keys.find((key) => /^\d\d+$/.test(key))
  if (code) unit.warn(listener.source, 'vue2-only', `The key code ${code}`, "the key's name, such as `_enter`")

  let handler = listener.handler ?? arrow([], absent())
  if (guards.length + keys.length > 0 && !isFunctionLiteral(handler)) {
    const args = unit.localName('args')
    handler = aroundHandler(handler, unit, imports.vue3Runtime('invoke'), identifier(args), (run) =>
      arrow([rest(args)], run),
    )
  }
  if (guards.length > 0) handler = call(imports.vue3('withModifiers'), handler, strings(guards))
  if (keys.length > 0) handler = call(imports.vue3('withKeys'), handler, strings(keys))

  // Vue hyphenates the event of an element, unless it is spelt `on:name`.
  const name = isElement && /[A-Z]/.test(event) ? `on:${event}` : toHandlerKey(camelize(event))
  return [
    name +
      options
        .filter((option) => option !== 'native')
        .map(capitalize)
        .join(''),
    handler,
  ]
}

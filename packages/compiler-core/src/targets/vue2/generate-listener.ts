// Guards are written out, as a template's are, so that a bundle holds only the ones in use.
import type * as t from '@babel/types'
import { isKeyEvent, KEYS, MOUSE_BUTTONS, SYSTEM_KEYS } from '@hewn/language'
import { aroundHandler } from '../../generate/handler.js'
import type { Generator } from '../../generate/generator.js'
import { runtime, vue2Method } from '../../plan/helpers.js'
import type { Listener } from '../../plan/tree.js'
import {
  array,
  arrow,
  binary,
  block,
  call,
  chain,
  identifier,
  logical,
  member,
  nothing,
  number,
  rest,
  returns,
  spread,
  statement,
  string,
  unary,
  when,
} from '../../syntax/build.js'

/** Reads the event, or a key of it. */
type Read = (key?: string) => t.Expression

// `null` tells Vue that a `once` listener is not spent.
const skipIf = (test: t.Expression): t.Statement => when(test, returns(nothing()))

function guard(name: string, all: string[], event: Read): t.Statement[] {
  const button = MOUSE_BUTTONS.indexOf(name)
  if (button >= 0) {
    const hasButton = binary(string('button'), 'in', event())
    return [skipIf(logical(hasButton, '&&', binary(event('button'), '!==', number(button))))]
  }
  if (name === 'stop') return [statement(call(event('stopPropagation')))]
  if (name === 'prevent') return [statement(call(event('preventDefault')))]
  if (name === 'self') return [skipIf(binary(event('target'), '!==', event('currentTarget')))]
  if (name !== 'exact') return [skipIf(unary('!', event(`${name}Key`)))]
  const others = SYSTEM_KEYS.filter((key) => !all.includes(key)).map((key) => event(`${key}Key`))
  return others.length > 0 ? [skipIf(chain('||', others))] : []
}

function keyGuard({ modifiers, instance }: Listener, event: Read, { generate }: Generator): t.Statement {
  const isOther = (key: string): t.Expression => {
    if (Number(key)) return binary(event('keyCode'), '!==', number(Number(key)))
    const known = Object.hasOwn(KEYS, key) ? KEYS[key] : undefined
    const codes = known && array(known.flatMap((one) => (typeof one === 'number' ? [number(one)] : [])))
    const names = known && array(known.flatMap((one) => (typeof one === 'string' ? [string(one)] : [])))
    return call(generate(vue2Method(instance, '_k')), event('keyCode'), string(key), codes, event('key'), names)
  }
  // A component's event may carry a keyboard event, or anything else.
  const isKey = call(member({ type: 'RegExpLiteral', pattern: '^key', flags: '' }, 'test'), event('type'))
  return skipIf(chain('&&', [...(isKeyEvent(modifiers.event) ? [] : [event(), isKey]), ...modifiers.keys.map(isOther)]))
}

export function generateListener(plan: Listener, generator: Generator): t.Expression {
  const { out } = generator
  const { guards, keys } = plan.modifiers
  const handler = generator.optional(plan.handler)
  const name = out.names.local('event')
  const event: Read = (key) => (key ? member(identifier(name), key) : identifier(name))
  const body = [
    ...(keys.length > 0 ? [keyGuard(plan, event, generator)] : []),
    ...guards.flatMap((one) => guard(one, guards, event)),
  ]
  if (!handler) return arrow([identifier(name)], block(body))
  const others = out.names.local('args')
  const args = array([event(), spread(identifier(others))])
  return aroundHandler({ handler, invoke: out.use(runtime('invoke')), args }, out, (run) =>
    arrow([identifier(name), rest(others)], block([...body, returns(run)])),
  )
}

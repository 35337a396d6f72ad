// Guards are written out, as a template's are, so that a bundle holds only the ones in use.
import type * as t from '@babel/types'
import { isKeyEvent, KEYS, MOUSE_BUTTONS, SYSTEM_KEYS } from '@hewn/language'
import type { HandlerPlan } from '../../plan/vue2/decisions.js'
import {
  absent,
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
import { aroundHandler } from '../handler.js'
import type { Output } from '../../generate/output.js'
import { vueMethod } from '../../generate/setter.js'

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

function keyGuard({ modifiers, instance }: HandlerPlan, event: Read, out: Output): t.Statement {
  const isOther = (key: string): t.Expression => {
    if (Number(key)) return binary(event('keyCode'), '!==', number(Number(key)))
    const known = Object.hasOwn(KEYS, key) ? KEYS[key] : undefined
    const codes = known && array(known.flatMap((one) => (typeof one === 'number' ? [number(one)] : [])))
    const names = known && array(known.flatMap((one) => (typeof one === 'string' ? [string(one)] : [])))
    return call(vueMethod(instance, '_k', out), event('keyCode'), string(key), codes, event('key'), names)
  }
  // A component's event may carry a keyboard event, or anything else.
  const isKey = call(member({ type: 'RegExpLiteral', pattern: '^key', flags: '' }, 'test'), event('type'))
  return skipIf(chain('&&', [...(isKeyEvent(modifiers.event) ? [] : [event(), isKey]), ...modifiers.keys.map(isOther)]))
}

export function emitHandler(plan: HandlerPlan, out: Output): t.Expression {
  const { guards, keys } = plan.modifiers
  const handler = plan.listener.handler?.node
  if (guards.length + keys.length === 0) return handler ?? arrow([], absent())
  const name = out.local('event')
  const event: Read = (key) => (key ? member(identifier(name), key) : identifier(name))
  const body = [
    ...(keys.length > 0 ? [keyGuard(plan, event, out)] : []),
    ...guards.flatMap((one) => guard(one, guards, event)),
  ]
  if (!handler) return arrow([identifier(name)], block(body))
  const others = out.local('args')
  const args = array([event(), spread(identifier(others))])
  return aroundHandler({ handler, invoke: out.runtime('invoke'), args }, out, (run) =>
    arrow([identifier(name), rest(others)], block([...body, returns(run)])),
  )
}

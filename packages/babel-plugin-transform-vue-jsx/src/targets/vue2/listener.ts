// Guards are written out, as a template's are, so that a bundle holds only the ones in use.
import type * as t from '@babel/types'
import {
  isKeyEvent,
  KEYS,
  listenerPlace,
  MOUSE_BUTTONS,
  sortModifiers,
  SYSTEM_KEYS,
  type SortedModifiers,
} from '@hewn/vue-jsx/names'
import { aroundHandler } from '../../emit/handler.js'
import {
  absent,
  array,
  arrow,
  binary,
  block,
  call,
  identifier,
  logical,
  member,
  nothing,
  number,
  rest,
  spread,
  statement,
  string,
  unary,
} from '../../emit/nodes.js'
import type { SiteContext } from '../../emit/target.js'
import type { Listener } from '../../ir.js'
import { vueMethod } from './context.js'
import type { DataBuilder } from './data.js'

type Read = (key?: string) => t.Expression

// `null` tells Vue that a `once` listener is not spent.
const skipIf = (test: t.Expression): t.Statement => ({
  type: 'IfStatement',
  test,
  consequent: { type: 'ReturnStatement', argument: nothing() },
})

const join = (operator: '&&' | '||', tests: t.Expression[]): t.Expression =>
  tests.reduce((left, right) => logical(left, operator, right))

function guard(name: string, all: string[], event: Read): t.Statement[] {
  const button = MOUSE_BUTTONS.indexOf(name)
  if (button >= 0)
    return [
      skipIf(logical(binary(string('button'), 'in', event()), '&&', binary(event('button'), '!==', number(button)))),
    ]
  if (name === 'stop') return [statement(call(event('stopPropagation')))]
  if (name === 'prevent') return [statement(call(event('preventDefault')))]
  if (name === 'self') return [skipIf(binary(event('target'), '!==', event('currentTarget')))]
  if (name !== 'exact') return [skipIf(unary('!', event(`${name}Key`)))]
  const others = SYSTEM_KEYS.filter((key) => !all.includes(key)).map((key) => event(`${key}Key`))
  return others.length > 0 ? [skipIf(join('||', others))] : []
}

function keyGuard(sorted: SortedModifiers, event: Read, context: SiteContext): t.Statement {
  const isOther = (key: string): t.Expression => {
    if (Number(key)) return binary(event('keyCode'), '!==', number(Number(key)))
    const known = Object.hasOwn(KEYS, key) ? KEYS[key] : undefined
    const codes = known && array(known.flatMap((one) => (typeof one === 'number' ? [number(one)] : [])))
    const names = known && array(known.flatMap((one) => (typeof one === 'string' ? [string(one)] : [])))
    return call(vueMethod(context, '_k'), event('keyCode'), string(key), codes, event('key'), names)
  }
  // A component's event may carry a keyboard event, or anything else.
  const isKey: t.Expression = call(member({ type: 'RegExpLiteral', pattern: '^key', flags: '' }, 'test'), event('type'))
  const isDomKey = isKeyEvent(sorted.event)
  return skipIf(join('&&', [...(isDomKey ? [] : [event(), isKey]), ...sorted.keys.map(isOther)]))
}

function emitHandler({ handler }: Listener, sorted: SortedModifiers, context: SiteContext): t.Expression {
  const { unit, imports } = context
  const { guards, keys } = sorted
  if (guards.length + keys.length === 0) return handler ?? arrow([], absent())
  const name = unit.localName('event')
  const event: Read = (key) => (key ? member(identifier(name), key) : identifier(name))
  const body = [
    ...(keys.length > 0 ? [keyGuard(sorted, event, context)] : []),
    ...guards.flatMap((one) => guard(one, guards, event)),
  ]
  if (!handler) return arrow([identifier(name)], block(body))
  const args = unit.localName('args')
  return aroundHandler(handler, unit, imports.runtime('invoke'), array([event(), spread(identifier(args))]), (run) =>
    arrow([identifier(name), rest(args)], block([...body, { type: 'ReturnStatement', argument: run }])),
  )
}

export function addListener(data: DataBuilder, listener: Listener, context: SiteContext): void {
  const sorted = sortModifiers({ event: listener.event, modifiers: [...listener.modifiers] })
  data.listen(...listenerPlace(sorted), emitHandler(listener, sorted, context), listener)
}

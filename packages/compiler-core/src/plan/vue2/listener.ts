import { modifiersOf } from '../../analyze/props.js'
import type { Listener } from '../../ir/index.js'
import type { Context } from './context.js'
import type { HandlerPlan } from './decisions.js'

export function planHandler(listener: Listener, context: Context): HandlerPlan {
  const modifiers = modifiersOf(listener)
  const testsKey = modifiers.keys.some((key) => !Number(key))
  return { kind: 'handler', listener, modifiers, instance: testsKey ? context.instance() : undefined }
}

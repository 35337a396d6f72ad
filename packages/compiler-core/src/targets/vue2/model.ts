import { camelize, hyphenate } from '@hewn/language'
import type { Model } from '../../ir/index.js'
import { call, choice, dictionary, entry, flags, fn, from, isOfType, member, variable } from '../../plan/build.js'
import { planSetter } from '../../plan/common.js'
import type { Context } from '../../plan/context.js'
import { runtime, vue2Method } from '../../plan/helpers.js'
import type { Plan, Setter } from '../../plan/tree.js'
import { unwrap } from '../../syntax/nodes.js'
import { Segment } from './segment.js'

const CASTS = ['trim', 'number']

/** The component at hand, for its `_s`, `_n` and `_q`, unless the method may run with another `this`. */
export const converter = ({ around, instance }: Context): string | undefined =>
  around.isDetachable ? undefined : instance()

/** `$set` makes a new key, or an index, reactive. An instance and a private field take neither. */
export function reactiveSetter(model: Model, context: Context): Setter {
  const { target } = model
  const setter = planSetter(model, context)
  if (target.type !== 'MemberExpression' || target.property.type === 'PrivateName') return setter
  const { type } = unwrap(target.object)
  if (type === 'ThisExpression' || type === 'Super') return setter
  return { ...setter, set: vue2Method(context.instance(), '$set') }
}

function cast({ value, model }: Setter, context: Context): Plan {
  const casts = model.modifiers.filter((modifier) => CASTS.includes(modifier))
  if (casts.length === 0) return value
  const instance = casts.includes('number') ? converter(context) : undefined
  if (!instance) return call(runtime('castModel'), value, flags(casts))
  const trimmed = choice(isOfType(value, 'string'), call(member(value, 'trim')), value)
  return call(vue2Method(instance, '_n'), casts.includes('trim') ? trimmed : value)
}

/** On a component: its `model`, or with an argument, what `.sync` does. */
export function componentModel(plain: Setter, context: Context): Segment {
  const { model } = plain
  const setter = { ...plain, value: cast(plain, context) }
  const value = context.expression(model.target)
  const segment = new Segment()
  if (model.argument?.type !== 'StringLiteral') {
    segment.set('', 'model', dictionary([entry('value', value), entry('callback', setter)]), model)
    return segment
  }
  const name = model.argument.value
  segment.set('attrs', name, value, model)
  for (const event of new Set([camelize(name), hyphenate(name)])) segment.listen('on', `update:${event}`, setter, model)
  return segment
}

/** On a form control, a helper completes the finished data object. */
export function withControlModels(
  data: Plan | undefined,
  models: readonly Model[],
  context: Context,
): Plan | undefined {
  return models.reduce((inner, model) => {
    const control = model.control as Exclude<Model['control'], 'component'>
    const getter = fn([], context.expression(model.target))
    const args = [inner ?? dictionary([]), getter, reactiveSetter(model, context), flags(model.modifiers)]
    const instance = converter(context)
    if (!instance) return from(call(runtime(`${control}Model`), ...args), model)
    return from(call(runtime(`${control}Control`), variable(instance), ...args), model)
  }, data)
}

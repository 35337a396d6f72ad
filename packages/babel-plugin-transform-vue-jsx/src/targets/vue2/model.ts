import type * as t from '@babel/types'
import { camelize, hyphenate } from '@hewn/vue-jsx/names'
import { unwrap } from '../../ast.js'
import { arrow, assign, call, flags, from, identifier, object, property, string } from '../../emit/nodes.js'
import type { SiteContext } from '../../emit/target.js'
import type { Control, Model } from '../../ir.js'
import { vueMethod } from './context.js'
import { Segment } from './segment.js'

function setter(
  { target }: Model,
  context: SiteContext,

  cast = (value: t.Expression) => value,
): t.Expression {
  const name = context.unit.localName('value')
  const copy = context.unit.types.cloneNode(target)
  const value = cast(identifier(name))
  // `set` makes a new key, or an index, reactive. An instance and a private field take neither, nor does Vue 3.
  const needsSet =
    context.unit.settings.vue === 2 &&
    copy.type === 'MemberExpression' &&
    copy.property.type !== 'PrivateName' &&
    !/^(ThisExpression|Super)$/.test(unwrap(copy.object).type)
  if (!needsSet) return arrow([identifier(name)], assign(copy, value))
  const key = copy.computed ? (copy.property as t.Expression) : string((copy.property as t.Identifier).name)
  return arrow([identifier(name)], call(vueMethod(context, '$set'), copy.object as t.Expression, key, value))
}

/** On a component: its `model`, or with an argument, what `.sync` does. */
export function componentModel(model: Model, context: SiteContext): Segment {
  const { imports } = context
  const casts = model.modifiers.filter((modifier) => modifier === 'trim' || modifier === 'number')
  const cast = (value: t.Expression): t.Expression =>
    casts.length > 0 ? call(imports.runtime('castModel'), value, flags(casts)) : value
  const callback = (): t.Expression => setter(model, context, cast)
  const segment = new Segment()
  if (model.argument?.type === 'StringLiteral') {
    const name = model.argument.value
    segment.set('attrs', name, model.target, model)
    for (const event of new Set([camelize(name), hyphenate(name)]))
      segment.listen('on', `update:${event}`, callback(), model)
  } else segment.set('', 'model', object([property('value', model.target), property('callback', callback())]), model)
  return segment
}

/** On a form control: a helper that completes the finished data object. */
export function controlModel(
  model: Model,
  control: Exclude<Control, 'component'>,
  data: t.Expression | undefined,
  context: SiteContext,
): t.Expression {
  const set = setter(model, context)
  const helper = context.imports.runtime(`${control}Model`)
  return from(call(helper, data ?? object([]), arrow([], model.target), set, flags(model.modifiers)), model)
}

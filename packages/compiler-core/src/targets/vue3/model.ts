// Vue 3 tracks new keys by itself, and casts the value in its own directive, so a setter only assigns.
import type * as t from '@babel/types'
import { camelize, capitalize } from '@vue/shared'
import { modelProp } from '../../analyze/props.js'
import type { Attribute, Control, Model } from '../../ir/index.js'
import { call, flags, literal, operation } from '../../plan/build.js'
import { planSetter } from '../../plan/common.js'
import type { Context } from '../../plan/context.js'
import { vue3, vue3Runtime } from '../../plan/helpers.js'
import type { Plan } from '../../plan/tree.js'
import { isText } from '../../syntax/nodes.js'
import { directiveEntry, planModifiers } from './directive.js'
import { inline } from './inline.js'

/** With no key, the value is an object of props. */
type ModelProp = [key: string | Plan | undefined, value: Plan]

function keysOf(model: Model, context: Context): Record<'value' | 'listener' | 'modifiers', string | Plan> {
  const name = modelProp(model)
  if (name === undefined) {
    const value = context.expression(model.argument as t.Expression)
    const listener = operation(literal('onUpdate:'), '+', value)
    return { value, listener, modifiers: operation(value, '+', literal('Modifiers')) }
  }
  const isDefault = camelize(name).toLowerCase() === 'modelvalue'
  return { value: name, listener: `onUpdate:${camelize(name)}`, modifiers: `${isDefault ? 'model' : name}Modifiers` }
}

/** The listener of each `v-model` on a component: as its argument spells it, and as it is passed. */
export const modelListeners = (attributes: readonly Attribute[]): [written: string, key: string][] =>
  attributes.flatMap((one) => {
    const name = one.kind === 'model' && one.control === 'component' ? modelProp(one) : undefined
    return name === undefined ? [] : [[`onUpdate:${name}`, `onUpdate:${camelize(name)}`]]
  })

export function modelProps(model: Model, context: Context): ModelProp[] {
  const setter = planSetter(model, context)
  if (model.control !== 'component') {
    const props: ModelProp[] = [['onUpdate:modelValue', setter]]
    if (model.modifiers.includes('direct'))
      props.push(['onInput', call(vue3Runtime('directInput'), setter, flags(model.modifiers))])
    return props
  }
  const value = context.expression(model.target)
  const modifiers = planModifiers(model, context)
  // The second item of the array form may be the argument or the modifiers.
  if (model.argument && !isText(model.argument) && !modifiers)
    return [[undefined, call(inline('modelProps'), value, context.expression(model.argument), setter)]]
  const keys = keysOf(model, context)
  return [
    [keys.value, value],
    ...(modifiers ? [[keys.modifiers, modifiers] as ModelProp] : []),
    [keys.listener, setter],
  ]
}

/** A form control needs Vue's directive as well. */
export function modelDirective(model: Model, context: Context): Plan {
  const directive = vue3(`vModel${capitalize(model.control as Exclude<Control, 'component'>)}`)
  return directiveEntry(directive, context.expression(model.target), undefined, planModifiers(model, context))
}

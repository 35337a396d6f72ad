import type * as t from '@babel/types'
import { camelize } from '@vue/shared'
import { modelProp } from '../../analyze/props.js'
import type { Attribute, Model } from '../../ir/index.js'
import { isText } from '../../syntax/nodes.js'
import type { Prop, PropValue } from './decisions.js'

type ModelProp = [key: Prop['key'], value: PropValue]

function keysOf(model: Model): Record<'value' | 'listener' | 'modifiers', Prop['key']> {
  const name = modelProp(model)
  if (name === undefined) {
    const argument = model.argument as t.Expression
    return {
      value: { argument },
      listener: { prefix: 'onUpdate:', argument },
      modifiers: { argument, suffix: 'Modifiers' },
    }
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

const hasModifiers = ({ modifiers, moreModifiers }: Model): boolean => modifiers.length > 0 || !!moreModifiers

/** The props of a `v-model`. A form control needs Vue's directive as well. */
export function modelProps(model: Model): ModelProp[] {
  const setter: PropValue = { kind: 'setter', model }
  if (model.control !== 'component') {
    const props: ModelProp[] = [['onUpdate:modelValue', setter]]
    if (model.modifiers.includes('direct')) props.push(['onInput', { kind: 'direct-input', model }])
    return props
  }
  const mayBeModifiers = model.argument && !isText(model.argument) && !hasModifiers(model)
  if (mayBeModifiers) return [[undefined, { kind: 'model-props', model }]]
  const keys = keysOf(model)
  const modifiers: ModelProp[] = hasModifiers(model) ? [[keys.modifiers, { kind: 'modifiers', model }]] : []
  return [[keys.value, { kind: 'code', node: model.target }], ...modifiers, [keys.listener, setter]]
}

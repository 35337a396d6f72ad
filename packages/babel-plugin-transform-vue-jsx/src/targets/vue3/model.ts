import type * as t from '@babel/types'
import { camelize, capitalize } from '@vue/shared'
import { absent, array, arrow, assign, binary, call, flags, identifier, string } from '../../emit/nodes.js'
import type { Model } from '../../ir.js'
import type { Context } from './context.js'

export type Prop = [key: string | t.Expression, value: t.Expression]

/** The props of a `v-model`, and the directive that a form control needs as well. */
export function emitModel(model: Model, { unit, imports }: Context): { props: Prop[]; directive?: t.Expression } {
  const { target, control, argument = string('modelValue'), modifiers } = model
  const { cloneNode } = unit.types
  const value = unit.localName('value')
  const setter = (): t.Expression => arrow([identifier(value)], assign(cloneNode(target), identifier(value)))

  if (control !== 'component') {
    const props: Prop[] = [['onUpdate:modelValue', setter()]]
    if (modifiers.includes('direct'))
      props.push(['onInput', call(imports.vue3Runtime('directInput'), setter(), flags(modifiers))])
    const helper = imports.vue3(`vModel${capitalize(control)}`)
    return {
      props,
      directive: array(modifiers.length > 0 ? [helper, target, absent(), flags(modifiers)] : [helper, target]),
    }
  }

  const name = argument.type === 'StringLiteral' ? argument.value : undefined
  const props: Prop[] = [
    [name ?? argument, target],
    [name ? `onUpdate:${camelize(name)}` : binary(string('onUpdate:'), '+', cloneNode(argument)), setter()],
  ]
  if (modifiers.length > 0) {
    const key = name && `${/^model-?value$/i.test(name) ? 'model' : name}Modifiers`
    props.push([key || binary(cloneNode(argument), '+', string('Modifiers')), flags(modifiers)])
  }
  return { props }
}

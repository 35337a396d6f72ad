// The props that `v-model` passes, and the kind of control that it takes an input for.
import { camelize } from '@vue/shared'
import { modelProp } from '../../../analyze/props.js'
import type { Element } from '../../../ir/index.js'
import { findPlain } from '../../../ir/queries.js'
import { mayBeChecked, modelsOf } from '../shared/model.js'
import type { Context } from './messages.js'

export function compareModelProps(element: Element, { report }: Context): void {
  const events = new Set<string>()
  for (const model of modelsOf(element)) {
    if (model.argument && model.control !== 'component' && modelProp(model) !== 'modelValue')
      report(model.source, 'model-argument-ignored')
    const name = model.control === 'component' ? modelProp(model) : undefined
    if (name === undefined) continue
    const event = `onUpdate:${name}`
    if (event === camelize(event)) events.add(event)
    else report(model.source, 'model-event', event, camelize(event))
    const hasModifiers = model.modifiers.length > 0
    if (hasModifiers && model.argument && camelize(name) === 'modelValue')
      report(model.source, 'model-modifiers-prop', `${name}Modifiers`)
  }
  for (const one of events.size > 0 ? element.attributes : []) {
    if (one.kind === 'plain' && !events.has(one.name) && events.has(camelize(one.name)))
      report(one.source, 'model-event', one.name, camelize(one.name))
  }
}

/** The plugin followed a `type` attribute, but not one in a spread. */
export function compareModelType(element: Element, { values, report }: Context): void {
  const { attributes } = element
  if (!modelsOf(element).some(({ control }) => control === 'dynamic') || findPlain(attributes, 'type')?.bound) return
  for (const one of attributes) {
    const type = one.kind === 'spread' ? values.entriesOf(one.value.node).known.get('type') : undefined
    if (type && mayBeChecked(type, values)) report(one.source, 'model-bound-type')
  }
}

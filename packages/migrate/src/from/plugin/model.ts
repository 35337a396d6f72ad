// The props that `v-model` passes, and the kind of control that it takes an input for.
import type * as t from '@babel/types'
import { camelize } from '@vue/shared'
import { modelProp } from '@hewn/compiler-core/analyze/props'
import type { Element, Model } from '@hewn/compiler-core/ir/index'
import { findPlain, isControl } from '@hewn/compiler-core/ir/queries'
import { mayBeChecked, modelsOf } from '../shared/model.js'
import type { Context } from './messages.js'

/** The names among the element's attributes, and those in its spreads that can be seen. */
const writtenNames = ({ attributes }: Element, { values }: Context): [name: string, at: t.Node][] =>
  attributes.flatMap((one): [string, t.Node][] => {
    if (one.kind === 'plain') return [[one.name, one.source]]
    return one.kind === 'spread'
      ? [...values.entriesOf(one.value.node).known.keys()].map((name) => [name, one.source])
      : []
  })

/** Vue calls the listeners of an event under one spelling only, so two spellings hid one another. */
function compareModelEvent(model: Model, event: string, element: Element, context: Context): void {
  for (const [name, source] of writtenNames(element, context)) {
    if (name === event || camelize(name) !== camelize(event)) continue
    // Of two spellings of a prop, the later wins. `emit` looks for the one in camel case first.
    const asProp = (source.start as number) > (model.source.start as number) ? 'setter' : 'listener'
    context.report(source, 'model-event', name, asProp, name === camelize(name) ? 'setter' : 'listener')
  }
}

export function compareModelProps(element: Element, context: Context): void {
  const { report } = context
  for (const model of modelsOf(element)) {
    if (model.argument && isControl(element) && modelProp(model) !== 'modelValue')
      report(model.source, 'model-argument-ignored')
    const name = model.control === 'component' ? modelProp(model) : undefined
    if (name === undefined) continue
    compareModelEvent(model, `onUpdate:${name}`, element, context)
    const hasModifiers = model.modifiers.length > 0
    if (hasModifiers && model.argument && camelize(name) === 'modelValue')
      report(model.source, 'model-modifiers-prop', `${name}Modifiers`)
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

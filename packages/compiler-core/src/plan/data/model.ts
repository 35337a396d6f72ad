import { camelize, hyphenate } from '@hewn/language'
import type { Model } from '../../ir/index.js'
import { code, type Setter } from './layout.js'
import { Segment } from './segment.js'

const CASTS = ['trim', 'number']

/** On a component: its `model`, or with an argument, what `.sync` does. */
export function componentModel<Own>(model: Model, writing: Pick<Setter, 'reactive' | 'castsWith'>): Segment<Own> {
  const setter: Setter = { model, ...writing, casts: model.modifiers.filter((modifier) => CASTS.includes(modifier)) }
  const segment = new Segment<Own>()
  if (model.argument?.type !== 'StringLiteral') {
    segment.set('', 'model', { kind: 'model', setter }, model)
    return segment
  }
  const name = model.argument.value
  segment.set('attrs', name, code(model.target), model)
  for (const event of new Set([camelize(name), hyphenate(name)]))
    segment.listen('on', `update:${event}`, { kind: 'setter', setter }, model)
  return segment
}

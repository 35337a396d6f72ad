import type * as t from '@babel/types'
import { call, object, string } from '../../emit/nodes.js'
import { hasSpread, type Attribute, type Element } from '../../ir.js'
import type { Context } from './context.js'
import { DataBuilder } from './data.js'
import { emitDirective } from './directive.js'
import { addListener } from './listener.js'
import { componentModel, controlModel } from './model.js'
import { tagName } from './names.js'
import { attributeSlots, type Slots } from './slots.js'

/** The data object of an element. `fromChild` is the slots that its child stands for. */
export function emitData(element: Element, context: Context, fromChild?: Slots): t.Expression | undefined {
  const { attributes } = element
  if (attributes.length === 0 && !fromChild) return undefined
  const { imports } = context
  const data = new DataBuilder(element, context)
  const slotCount =
    attributes.filter((one) => one.kind === 'slots' || (one.kind === 'plain' && one.name === 'scopedSlots')).length +
    Number(!!fromChild)

  function addSlots(slots: Slots): void {
    const value = slots.emit(context)
    if (slotCount > 1) return data.mergeGroup('scopedSlots', value, slots.origin)
    const stable = hasSpread(attributes) ? undefined : context.optimization?.stableSlots(slots.written, value)
    data.set('', 'scopedSlots', stable ?? value, slots.origin)
  }

  function addInOrder(attribute: Attribute): void {
    const slots = attributeSlots(attribute)
    if (slots) return addSlots(slots)
    switch (attribute.kind) {
      case 'plain':
        return data.addPlain(attribute)
      case 'spread':
        return data.addSpread(attribute)
      case 'directive':
        return data.segment.addDirective(emitDirective(attribute), attribute)
      case 'listener':
        return attribute.isDirective ? undefined : addListener(data, attribute, context)
      case 'html':
      case 'text': {
        const key = attribute.kind === 'html' ? 'innerHTML' : 'textContent'
        return data.set('domProps', key, call(imports.runtime('toText'), attribute.value), attribute)
      }
      default:
        // Each of these has its own turn.
        attribute.kind satisfies 'slots' | 'model' | 'listeners' | 'bind'
    }
  }

  // First and apart, so that no spread replaces the listener of `.sync`.
  for (const one of attributes) if (one.kind === 'model' && one.argument) data.merge(componentModel(one, context))
  attributes.forEach(addInOrder)
  if (fromChild) addSlots(fromChild)
  // These count as written last, wherever they stand.
  for (const one of attributes) if (one.kind === 'listener' && one.isDirective) addListener(data, one, context)
  for (const one of attributes) {
    if (one.kind !== 'model' || one.control !== 'component' || one.argument) continue
    if (!data.segment.absorb(componentModel(one, context)))
      context.unit.warn(one.source, 'duplicate-attribute', 'v-model')
  }
  for (const one of attributes)
    if (one.kind === 'listeners') data.mergeGroup(one.native ? 'nativeOn' : 'on', one.value, one)

  let result = data.build()
  const tag = tagName(element)
  for (const one of attributes) {
    if (one.kind === 'bind')
      result = call(imports.runtime('bindProps'), result ?? object([]), one.value, tag ? string(tag) : undefined)
  }
  for (const one of attributes)
    if (one.kind === 'model' && one.control !== 'component') result = controlModel(one, one.control, result, context)
  return result
}

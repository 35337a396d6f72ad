import { listenerPlace } from '@hewn/language'
import { isDefaultModel, isMutedText } from '../../analyze/data-groups.js'
import { modifiersOf } from '../../analyze/props.js'
import type { Attribute, Element, Listener, Model } from '../../ir/index.js'
import { nativeName } from '../../ir/queries.js'
import { call, dictionary, literal } from '../../plan/build.js'
import { planListener } from '../../plan/common.js'
import type { Context } from '../../plan/context.js'
import { runtime, vue2Method } from '../../plan/helpers.js'
import type { Plan } from '../../plan/tree.js'
import { DataBuilder } from './data.js'
import { planDirective } from './directive.js'
import { componentModel, converter, reactiveSetter } from './model.js'
import type { Segment } from './segment.js'
import { attributeSlots, planSlots, type WrittenSlots } from './slots.js'

export const givesSlots = (one: Attribute): one is Attribute & { kind: 'slots' | 'plain' } =>
  one.kind === 'slots' || (one.kind === 'plain' && one.name === 'scopedSlots')

/** The data object, less the `v-model` of a form control. `childSlots` is the slots that the only child stands for. */
export function planAttributes(
  element: Element,
  context: Context,
  childSlots: WrittenSlots | undefined,
): Plan | undefined {
  const { attributes } = element
  if (attributes.length === 0 && !childSlots) return undefined
  const { expression } = context
  const data = new DataBuilder(element, context)
  const model = (one: Model): Segment => componentModel(reactiveSetter(one, context), context)

  function addSlots(slots: WrittenSlots): void {
    const hasOthers = attributes.filter(givesSlots).length + Number(!!childSlots) > 1
    if (hasOthers) data.mergeField('scopedSlots', planSlots(slots, context), slots.origin)
    else data.segment.set('', 'scopedSlots', planSlots(slots, context), slots.origin)
  }

  function addListener(listener: Listener): void {
    const modifiers = modifiersOf(listener)
    const instance = modifiers.keys.some((key) => !Number(key)) ? context.instance() : undefined
    data.segment.listen(...listenerPlace(modifiers), planListener(listener, modifiers, context, instance), listener)
  }

  function addInOrder(attribute: Attribute): void {
    const slots = attributeSlots(attribute)
    if (slots) return addSlots(slots)
    switch (attribute.kind) {
      case 'plain':
        if (isMutedText(attribute, element)) data.segment.set('domProps', 'muted', literal(true), attribute)
        return data.addPlain(attribute)
      case 'spread':
        return data.addSpread(attribute)
      case 'directive':
        return data.segment.addDirective(planDirective(attribute, context), attribute)
      case 'listener':
        return attribute.written.directive ? undefined : addListener(attribute)
      case 'content': {
        const instance = converter(context)
        const text = call(instance ? vue2Method(instance, '_s') : runtime('toText'), expression(attribute.value))
        return data.segment.set('domProps', attribute.property, text, attribute)
      }
      default:
        // These are planned apart from the plain attributes.
        attribute.kind satisfies 'slots' | 'model' | 'listeners' | 'bind'
    }
  }

  // First and apart, so that no spread replaces the listener of `.sync`.
  for (const one of attributes)
    if (one.kind === 'model' && one.control === 'component' && one.argument) data.merge(model(one))
  attributes.forEach(addInOrder)
  if (childSlots) addSlots(childSlots)
  // These count as written last, wherever they stand.
  for (const one of attributes) if (one.kind === 'listener' && one.written.directive) addListener(one)
  // With `is`, a form control may turn out to be a component.
  const isForComponent = (one: Attribute): one is Model =>
    (one.kind === 'model' && one.control !== 'component' && element.tag.kind === 'dynamic') || isDefaultModel(one)
  for (const one of attributes) if (isForComponent(one)) data.segment.absorb(model(one))
  for (const one of attributes)
    if (one.kind === 'listeners') data.mergeField(one.native ? 'nativeOn' : 'on', expression(one.value), one)

  const tag = nativeName(element)
  return attributes.reduce((inner, one) => {
    if (one.kind !== 'bind') return inner
    return call(runtime('bindProps'), inner ?? dictionary([]), expression(one.value), tag ? literal(tag) : undefined)
  }, data.plan())
}

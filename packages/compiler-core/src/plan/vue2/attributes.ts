import { CONTENT_PROPERTIES, listenerPlace } from '@hewn/language'
import { isDefaultModel, isMutedText } from '../../analyze/data-groups.js'
import type { Attribute, Element, Listener, Model } from '../../ir/index.js'
import { DataBuilder } from '../data/builder.js'
import { code, type Operand } from '../data/layout.js'
import { componentModel } from '../data/model.js'
import type { Segment } from '../data/segment.js'
import type { Context } from './context.js'
import type { DataPlan, OwnOperand } from './decisions.js'
import { planHandler } from './listener.js'
import { reactiveWrite } from './model.js'
import { attributeSlots, planSlots, type WrittenSlots } from './slots.js'

const own = (value: OwnOperand): Operand<OwnOperand> => ({ kind: 'own', value })
const givesSlots = (one: Attribute): boolean =>
  one.kind === 'slots' || (one.kind === 'plain' && one.name === 'scopedSlots')

/** The data object of an element, unless it needs none. `childSlots` is the slots that its child stands for. */
export function planData(
  element: Element,
  context: Context,
  childSlots: WrittenSlots | undefined,
): DataPlan | undefined {
  const { attributes } = element
  if (attributes.length === 0 && !childSlots) return undefined
  const data = new DataBuilder<OwnOperand>(element, context.settings)
  const model = (one: Model): Segment<OwnOperand> =>
    componentModel(one, {
      reactive: reactiveWrite(one, context),
      castsWith: one.modifiers.includes('number') ? context.converter() : undefined,
    })

  function addSlots(slots: WrittenSlots): void {
    const hasOthers = attributes.filter(givesSlots).length + Number(!!childSlots) > 1
    if (hasOthers) return data.mergeField('scopedSlots', own(planSlots(slots)), slots.origin)
    data.segment.set('', 'scopedSlots', own(planSlots(slots)), slots.origin)
  }

  function addListener(listener: Listener): void {
    const handler = planHandler(listener, context)
    data.segment.listen(...listenerPlace(handler.modifiers), own(handler), listener)
  }

  function addInOrder(attribute: Attribute): void {
    const slots = attributeSlots(attribute)
    if (slots) return addSlots(slots)
    switch (attribute.kind) {
      case 'plain':
        if (isMutedText(attribute, element)) data.segment.set('domProps', 'muted', own({ kind: 'true' }), attribute)
        return data.addPlain(attribute)
      case 'spread':
        return data.addSpread(attribute)
      case 'directive':
        return data.segment.addDirective(own({ kind: 'directive', directive: attribute }), attribute)
      case 'listener':
        return attribute.written.directive ? undefined : addListener(attribute)
      case 'html':
      case 'text': {
        const text = own({ kind: 'text', node: attribute.value.node, instance: context.converter() })
        return data.segment.set('domProps', CONTENT_PROPERTIES[attribute.kind], text, attribute)
      }
      default:
        // Each of these has its own turn.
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
    if (one.kind === 'listeners') data.mergeField(one.native ? 'nativeOn' : 'on', code(one.value.node), one)

  return {
    layout: data.build(),
    binds: attributes.flatMap((one) => (one.kind === 'bind' ? one.value.node : [])),
    controls: attributes.flatMap((one) => {
      if (one.kind !== 'model' || one.control === 'component') return []
      const setter = { model: one, reactive: reactiveWrite(one, context), casts: [] }
      return { control: one.control, setter, instance: context.converter() }
    }),
  }
}

// A component, and an element that takes more than a tree can hold.
import { evaluationOf } from '../../analyze/eager.js'
import { builtInNamed, isElement, listTakerOf } from '../../analyze/tags.js'
import { vueName } from '../../analyze/vue-api.js'
import type { Element } from '../../ir/index.js'
import { isNewElement } from '../../lower/tag.js'
import { call, entry, fn, literal, spread } from '../../plan/build.js'
import { helper, vue3 } from '../../plan/helpers.js'
import type { Plan } from '../../plan/tree.js'
import { originOf } from '../../syntax/origin.js'
import { literalSlots, namedSlots, planSlots as planForVNode, possibleSlots, slotsObject } from '../vue3/slots.js'
import { planTag as planVNodeTag } from '../vue3/tag.js'
import { namesIn, planAttributes, takesText } from './attributes.js'
import { planContent } from './children.js'
import { sharedRuntime, siteId, type VaporContext } from './context.js'

const HAVE_VAPOR_TWINS = ['Teleport', 'KeepAlive', 'Transition', 'TransitionGroup']

function builtInOf({ tag }: Element, { around, analysis }: VaporContext): string | undefined {
  if (tag.kind === 'named') return builtInNamed(tag.name)
  return tag.kind === 'value' ? vueName(originOf(tag.expression, around.scope, analysis.tree)) : undefined
}

function planTag(element: Element, context: VaporContext): Plan {
  const name = builtInOf(element, context) ?? ''
  if (HAVE_VAPOR_TWINS.includes(name)) return helper('vue', context.settings.ssr ? name : `Vapor${name}`)
  const { tag } = element
  const isRegisteredOrNew = tag.kind === 'named' && isNewElement(tag.name)
  return isRegisteredOrNew ? call(vue3('resolveDynamicComponent'), literal(tag.name)) : planVNodeTag(element, context)
}

function planSlots(element: Element, context: VaporContext): Plan | undefined {
  const { settings, around, expression } = context
  const { children } = element
  if (takesText(element)) return undefined
  if (children.length === 0 || literalSlots(children)) return planForVNode(element, context)
  const named = namedSlots(element)
  const isTag = isElement(element, settings)
  const lone = named.length === 0 && !isTag ? possibleSlots(children, settings) : undefined
  if (lone) return call(sharedRuntime('slotsIn', context), expression(lone))
  const content = planContent(element, context)
  // As on vnodes, where their children are no slot.
  const isInPlace = isTag || !!listTakerOf(element, around.scope, context.analysis.tree)
  if (!isInPlace && evaluationOf(children, around.timing) === 'in-slot')
    return slotsObject(named, context, [entry('default', fn([], content))])
  const slots = call(sharedRuntime('contentSlot', context), content)
  return named.length > 0 ? slotsObject(named, context, [spread(slots)]) : slots
}

export function planComponent(element: Element, context: VaporContext, branch: string | undefined): Plan {
  const tag = planTag(element, context)
  const { props, directives } = planAttributes(element, context)
  // Directives are bound once, so what has them cannot take over from JSX that has others.
  const hasSite = directives || isElement(element, context.settings)
  const site = branch ? literal(branch) : hasSite ? siteId(element, context, namesIn(element)) : undefined
  return call(sharedRuntime('component', context), tag, props, planSlots(element, context), site, directives)
}

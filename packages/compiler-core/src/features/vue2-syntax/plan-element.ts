// An element with a Vue 2 spelling gets Vue 2's data object, oddities and all, and the runtime turns that into props.
import { listenerPlace } from '@hewn/language'
import { hasVue2Spelling, inlineGroups, isDefaultModel } from '../../analyze/data-groups.js'
import { evaluationOf } from '../../analyze/eager.js'
import { modifiersOf } from '../../analyze/props.js'
import { mayHoldName } from '../../analyze/tags.js'
import type { Attribute, Child, Element } from '../../ir/index.js'
import { call, dictionary, entry, fn, list, passedThrough, strings } from '../../plan/build.js'
import { planList, planListener, planSetter } from '../../plan/common.js'
import type { Context } from '../../plan/context.js'
import { vue3Runtime } from '../../plan/helpers.js'
import type { Plan, VNode } from '../../plan/tree.js'
import { DataBuilder } from '../../targets/vue2/data.js'
import { componentModel } from '../../targets/vue2/model.js'
import { isVue2Transition, listensToComponent, mayLoseByFalse } from './element.js'

const isWrittenLast = (one: Attribute): boolean =>
  one.kind === 'listeners' || (one.kind === 'listener' && !!one.written.directive)

/** The attributes that have Vue 3's own form are planned by the target. */
function withData(element: Element, context: Context, next: (node: Child) => Plan): VNode {
  const data = new DataBuilder(element, context)
  const rest: Attribute[] = []
  const { attributes } = element
  const mayMeet = !context.settings.flatSpread && attributes.filter(({ kind }) => kind === 'spread').length > 1
  for (const one of [...attributes.filter((one) => !isWrittenLast(one)), ...attributes.filter(isWrittenLast)]) {
    if (one.kind === 'spread' && mayMeet && !inlineGroups(one.value))
      data.merge(call(vue3Runtime('legacyData'), context.expression(one.value)))
    else if (one.kind === 'spread') data.addSpread(one)
    else if (one.kind === 'plain') data.addPlain(one)
    else if (one.kind === 'listener') {
      const modifiers = modifiersOf(one)
      data.segment.listen(...listenerPlace(modifiers), planListener(one, modifiers, context), one)
    } else if (one.kind === 'listeners')
      data.mergeField(one.native ? 'nativeOn' : 'on', context.expression(one.value), one)
    else if (isDefaultModel(one)) data.merge(componentModel(planSetter(one, context), context))
    else rest.push(one)
  }
  const plan = next({ ...element, attributes: rest }) as VNode
  const props = list([data.plan() ?? dictionary([]), ...(plan.props ? [plan.props] : [])])
  return { ...plan, constness: 'dynamic', props, factory: vue3Runtime('legacyVNode') }
}

/** Vue 2 looks a string up among the registered components. */
function withTagLookup(plan: VNode): VNode {
  const tag = call(vue3Runtime('legacyTag'), plan.tag)
  const { children } = plan
  if (children?.kind !== 'call') return { ...plan, tag }
  // The children of what may be a built-in component depend on the tag too.
  return { ...plan, tag, children: { ...children, args: children.args.map((one) => (one === plan.tag ? tag : one)) } }
}

export function planElement(element: Element, context: Context, next: (node: Child) => Plan): Plan {
  const { tag, attributes } = element
  const hasData = hasVue2Spelling(element)
  let plan = hasData ? withData(element, context, next) : (next(element) as VNode)
  if (mayHoldName(element, context.around.scope, context.analysis.tree)) plan = withTagLookup(plan)
  if (tag.kind === 'dynamic' && tag.element) plan = passedThrough(plan, vue3Runtime('legacyIs'), strings([tag.element]))
  if (isVue2Transition(element)) plan = passedThrough(plan, vue3Runtime('legacyTransition'))
  // An element with a data object gets these from the runtime.
  if (!hasData && attributes.some(mayLoseByFalse)) plan = passedThrough(plan, vue3Runtime('legacyAttributes'))
  if (!hasData && listensToComponent(element)) plan = passedThrough(plan, vue3Runtime('legacyListeners'))
  return plan
}

export function planSlots(children: readonly Child[], context: Context): Plan | undefined {
  const evaluation = evaluationOf(children, context.around.timing)
  if (evaluation === 'to-be-sorted') return call(vue3Runtime('legacySlots'), planList(children, context))
  if (evaluation !== 'in-place-first') return undefined
  return dictionary([entry('default', call(vue3Runtime('legacyChildren'), fn([], planList(children, context))))])
}

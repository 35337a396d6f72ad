import type { Child, Element, Model } from '../../ir/index.js'
import { call, fn, from, literal, variable, vnode } from '../../plan/build.js'
import { planConditional, planList, planTagName } from '../../plan/common.js'
import type { Context } from '../../plan/context.js'
import { runtime } from '../../plan/helpers.js'
import type { Plan } from '../../plan/tree.js'
import { planAttributes } from './attributes.js'
import { withControlModels } from './model.js'
import { childSlots } from './slots.js'

/** Children with fragments dissolved, since Vue 2 has none. */
const flatten = (children: readonly Child[]): readonly Child[] =>
  children.some(({ kind }) => kind === 'fragment')
    ? children.flatMap((child) => (child.kind === 'fragment' && !child.comments ? flatten(child.children) : child))
    : children

function planTag(element: Element, { expression }: Context): Plan {
  const { tag } = element
  if (tag.kind === 'value') return expression(tag.expression)
  return tag.kind === 'dynamic' ? expression(tag.value) : planTagName(tag.name, element)
}

function planElement(element: Element, context: Context): Plan {
  const { h, names } = context
  const tag = planTag(element, context)
  const slots = childSlots(element)
  const data = planAttributes(element, context, slots)
  const shown = slots ? [] : flatten(element.children)
  const children = shown.length > 0 ? planList(shown, context) : undefined
  const models = element.attributes.filter((one): one is Model => one.kind === 'model' && one.control !== 'component')
  const written = element.tag.kind === 'dynamic' ? element.tag.element : undefined
  if (!written) return vnode(h, tag, withControlModels(data, models, context), children)

  // Whether its `v-model` is a control's or a component's is known only once `is` has been looked up.
  const parameter = names.local('data')
  const complete = withControlModels(variable(parameter), models, context) as Plan
  const ifControl = models.length > 0 ? fn([parameter], complete) : undefined
  return call(runtime('elementIs'), h, literal(written), tag, data, children, ifControl)
}

export function planNode(node: Child, context: Context): Plan {
  switch (node.kind) {
    case 'text':
      return from(literal(node.value), node)
    case 'hole':
      return from(context.expression(node.value), node)
    case 'element':
      return from(planElement(node, context), node)
    case 'fragment':
      return from(planList(flatten(node.children), context), node)
    case 'conditional':
      // As in a template, an empty comment holds the place, so that the siblings keep their state.
      return planConditional(node, context, (content) => context.plan(content), call(context.h))
    case 'memo':
      return context.plan(node.content)
  }
}

import { isElement } from '../../analyze/tags.js'
import type { Child, Element, Fragment } from '../../ir/index.js'
import { planMemo, planOnTheWay } from '../places.js'
import { planConditional } from '../structure.js'
import { planAttributes } from './attributes.js'
import { planFragmentSlots, planListTaker } from './built-in.js'
import { OPEN, type Context, type Position } from './context.js'
import type { ChildrenPlan, ElementPlan, Form, Items, NodePlan } from './decisions.js'
import { isLegacy, splitLegacy } from './legacy.js'
import { Optimizer } from './optimize.js'
import { BAIL, changingProps } from './patch-flags.js'
import { literalSlots, namedSlots, planSlots, toGiven } from './slots.js'
import { planTag } from './tag.js'

const openItems = (children: readonly Child[], { plan }: Context): Items => children.map((child) => plan(child, OPEN))

const optimizerOf = (context: Context): Optimizer | undefined =>
  context.optimizing && new Optimizer(context, context.optimizing)

function planChildren(element: Element, context: Context, position: Position): ChildrenPlan | undefined {
  const { children } = element
  if (!isElement(element, context.settings)) {
    const listTaker = context.listTakerOf(element)
    return listTaker ? planListTaker(element, listTaker, context) : planSlots(element, context, position)
  }
  const slots = children.length === 0 ? namedSlots(element).at(0) : literalSlots(children)
  if (slots) {
    const given: ChildrenPlan = slots.name
      ? { kind: 'slots', given: [toGiven(slots)] }
      : { kind: 'value', node: slots.value.node }
    return { kind: 'unpacked', slots: given }
  }
  return children.length > 0 ? { kind: 'list', items: openItems(children, context) } : undefined
}

function formOf(element: Element, { settings }: Context, { exposure }: Position): Form {
  if (exposure !== 'in-block') return { kind: 'plain' }
  const changing = isElement(element, settings) ? undefined : changingProps(element)
  return changing ? { kind: 'flagged', changing } : { kind: 'plain', flag: BAIL }
}

function planElement(element: Element, context: Context, position: Position): ElementPlan {
  const { settings } = context
  const legacy = isLegacy(element, settings) ? splitLegacy(element, settings) : undefined
  const optimized = legacy ? undefined : optimizerOf(context)?.planElement(element, position)
  if (optimized) return optimized
  return {
    kind: 'element',
    element,
    tag: planTag(element, settings),
    attributes: planAttributes(legacy?.rest ?? element, settings, { key: position.key }),
    children: planChildren(element, context, legacy ? OPEN : position),
    form: legacy ? { kind: 'legacy', data: legacy.data } : formOf(element, context, position),
  }
}

function planFragment(fragment: Fragment, context: Context, position: Position): NodePlan {
  const { children } = fragment
  const planItems = (): Items =>
    (position.exposure === 'open' ? undefined : optimizerOf(context)?.comparedItems(children, position)) ??
    openItems(children, context)
  return {
    kind: 'fragment',
    fragment,
    key: position.key,
    children: planFragmentSlots(children, context) ?? { kind: 'list', items: planItems() },
  }
}

const planContent = (node: Element | Fragment, context: Context, position: Position): NodePlan =>
  node.kind === 'element' ? planElement(node, context, position) : planFragment(node, context, position)

export function planNode(node: Child, context: Context, position: Position): NodePlan {
  const { names, plan } = context
  switch (node.kind) {
    case 'text':
      return { kind: 'text', text: node }
    case 'hole':
      return { kind: 'hole', hole: node }
    case 'element':
    case 'fragment':
      return planOnTheWay(node, context, (content) => planContent(content, context, position))
    case 'conditional': {
      const exposure = position.exposure === 'open' ? 'open' : 'loose'
      // As in a template, each branch has a key, so that none inherits the state of another.
      return planConditional(node, (one) =>
        plan(one, { exposure, key: position.isRoot ? undefined : names.nextSite() }),
      )
    }
    case 'memo':
      return planMemo(node, names, (content) => planContent(content, context, { ...OPEN, key: position.key }))
  }
}

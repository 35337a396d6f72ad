import { isElement } from '../../analyze/tags.js'
import type { Child, Element, Fragment } from '../../ir/index.js'
import { needsPlace, planPlace } from '../places.js'
import { planConditional } from '../structure.js'
import { planAttributes } from './attributes.js'
import { OPEN, type Context, type Place } from './context.js'
import type { ChildrenPlan, ElementPlan, Form, Items, NodePlan } from './decisions.js'
import { isLegacy, splitLegacy } from './legacy.js'
import { Optimizer } from './optimize.js'
import { BAIL, changingProps } from './patch-flags.js'
import { literalSlots, namedSlots, planSlots, toGiven } from './slots.js'
import { planTag } from './tag.js'

const openItems = (children: readonly Child[], { plan }: Context): Items => children.map((child) => plan(child, OPEN))

const optimizerOf = (context: Context): Optimizer | undefined =>
  context.optimizing && new Optimizer(context, context.optimizing)

function planChildren(element: Element, context: Context, place: Place): ChildrenPlan | undefined {
  const { children } = element
  const isNative = isElement(element, context.settings)
  if (!isNative && !context.takesList(element)) return planSlots(element, context, place)
  if (children.length === 0) {
    const [slots] = namedSlots(element)
    if (!slots) return undefined
    return slots.name ? { kind: 'slots', given: [toGiven(slots)] } : { kind: 'value', node: slots.value.node }
  }
  // Vue calls the default slot of an element at once.
  const slots = isNative ? literalSlots(children) : undefined
  return slots ? { kind: 'slots', given: [toGiven(slots)] } : { kind: 'list', items: openItems(children, context) }
}

function formOf(element: Element, { settings }: Context, { exposure }: Place): Form {
  if (exposure !== 'in-block') return { kind: 'plain' }
  const changing = isElement(element, settings) ? undefined : changingProps(element)
  return changing ? { kind: 'flagged', changing } : { kind: 'plain', flag: BAIL }
}

function planElement(element: Element, context: Context, place: Place): ElementPlan {
  const { settings } = context
  const legacy = isLegacy(element, settings) ? splitLegacy(element, settings) : undefined
  const optimized = legacy ? undefined : optimizerOf(context)?.planElement(element, place)
  if (optimized) return optimized
  return {
    kind: 'element',
    element,
    tag: planTag(element, settings),
    attributes: planAttributes(legacy?.rest ?? element, settings, { key: place.key }),
    children: planChildren(element, context, legacy ? OPEN : place),
    form: legacy ? { kind: 'legacy', data: legacy.data } : formOf(element, context, place),
  }
}

function planFragment(fragment: Fragment, context: Context, place: Place): NodePlan {
  const { children } = fragment
  const optimized = place.exposure === 'open' ? undefined : optimizerOf(context)?.comparedItems(children, place)
  return { kind: 'fragment', fragment, key: place.key, items: optimized ?? openItems(children, context) }
}

const planContent = (node: Element | Fragment, context: Context, place: Place): NodePlan =>
  node.kind === 'element' ? planElement(node, context, place) : planFragment(node, context, place)

export function planNode(node: Child, context: Context, place: Place): NodePlan {
  const { names, plan } = context
  switch (node.kind) {
    case 'text':
      return { kind: 'text', text: node }
    case 'hole':
      return { kind: 'hole', hole: node }
    case 'element':
    case 'fragment':
      return needsPlace(node, context.memos)
        ? planPlace(node, names, (content) => planContent(content, context, place))
        : planContent(node, context, place)
    case 'conditional': {
      const exposure = place.exposure === 'open' ? 'open' : 'loose'
      // As in a template, each branch has a key, so that none inherits the state of another.
      return planConditional(node, (one) => plan(one, { exposure, key: place.isRoot ? undefined : names.nextPlace() }))
    }
    case 'memo':
      return planPlace(node, names, (content) => planContent(content, context, { ...OPEN, key: place.key }))
  }
}

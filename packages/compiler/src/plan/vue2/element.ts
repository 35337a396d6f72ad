import { hidesChildren } from '../../analyze/placement.js'
import type { Child, Element, Fragment } from '../../ir/index.js'
import { planMemo, planOnTheWay } from '../places.js'
import { planConditional } from '../structure.js'
import { planData } from './attributes.js'
import { flatten, isReserved } from './children.js'
import type { Context, Exposure } from './context.js'
import type { ElementPlan, NodePlan } from './decisions.js'
import { optimizeElement } from './optimize.js'
import { childSlots } from './slots.js'

function exposureInside(element: Element, exposure: Exposure): Exposure {
  if (exposure === 'open' || !hidesChildren(element)) return 'open'
  return exposure === 'cached' ? 'cached' : 'hidden'
}

function planElement(element: Element, context: Context, exposure: Exposure): ElementPlan {
  const { optimizing } = context
  const inner = exposureInside(element, exposure)
  const planChild = (child: Child, seen: Exposure): NodePlan => planNode(child, context, seen)
  if (optimizing && isReserved(element))
    return optimizeElement({ element, exposure, inner, planChild }, { ...context, optimizing })
  const slots = childSlots(element)
  const data = planData(element, context, { childSlots: slots })
  const children = slots ? [] : flatten(element.children).map((child) => planChild(child, inner))
  return { kind: 'element', element, data, children }
}

function planContent(node: Element | Fragment, context: Context, exposure: Exposure): NodePlan {
  if (node.kind === 'element') return planElement(node, context, exposure)
  const children = flatten(node.children).map((child) => planNode(child, context, exposure))
  return { kind: 'fragment', fragment: node, children }
}

export function planNode(node: Child, context: Context, exposure: Exposure): NodePlan {
  switch (node.kind) {
    case 'text':
      return { kind: 'text', text: node }
    case 'hole':
      return { kind: 'hole', hole: node }
    case 'element':
    case 'fragment':
      return planOnTheWay(node, context, (content) => planContent(content, context, exposure))
    case 'conditional':
      return planConditional(node, (content) => planNode(content, context, exposure))
    case 'memo':
      return planMemo(node, context.names, (content) => planContent(content, context, 'open'))
  }
}

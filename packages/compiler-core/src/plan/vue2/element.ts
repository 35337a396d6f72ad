import type { Child, Element, Fragment } from '../../ir/index.js'
import { planMemo } from '../memo.js'
import { planConditional } from '../structure.js'
import { planData } from './attributes.js'
import type { Context } from './context.js'
import type { ElementPlan, NodePlan } from './decisions.js'
import { childSlots } from './slots.js'

/** Children with fragments dissolved, since Vue 2 has none. */
const flatten = (children: readonly Child[]): readonly Child[] =>
  children.some(({ kind }) => kind === 'fragment')
    ? children.flatMap((child) => (child.kind === 'fragment' && !child.comments ? flatten(child.children) : child))
    : children

const planChildren = ({ children }: Element | Fragment, context: Context): NodePlan[] =>
  flatten(children).map((child) => planNode(child, context))

function planElement(element: Element, context: Context): ElementPlan {
  const slots = childSlots(element)
  const data = planData(element, context, slots)
  const children = slots ? [] : planChildren(element, context)
  const isMemoParent = children.length > 0 && context.memos.isParent(element)
  return { kind: 'element', element, data, children, role: context.roles.get(element.source), isMemoParent }
}

function planContent(node: Element | Fragment, context: Context): NodePlan {
  if (node.kind === 'element') return planElement(node, context)
  return { kind: 'fragment', fragment: node, children: planChildren(node, context) }
}

export function planNode(node: Child, context: Context): NodePlan {
  switch (node.kind) {
    case 'text':
      return { kind: 'text', text: node }
    case 'hole':
      return { kind: 'hole', hole: node }
    case 'element':
    case 'fragment':
      return planContent(node, context)
    case 'conditional':
      return planConditional(node, (content) => planNode(content, context))
    case 'memo':
      return planMemo(node, context, (content) => planContent(content, context))
  }
}

import { isElement } from '../../analyze/tags.js'
import type { Child, Element, Fragment, Markup } from '../../ir/index.js'
import { planMemo } from '../memo.js'
import { planConditional } from '../structure.js'
import { planAttributes } from './attributes.js'
import { planList, planListTaker } from './built-in.js'
import type { Context } from './context.js'
import type { ChildrenPlan, ElementPlan, NodePlan } from './decisions.js'
import { isLegacy, planAdapters, splitLegacy } from './legacy.js'
import { literalSlots, namedSlots, planSlots, toGiven } from './slots.js'
import { planTag } from './tag.js'

function planChildren(element: Element, context: Context): ChildrenPlan | undefined {
  const { children } = element
  if (!isElement(element, context.settings)) {
    const listTaker = context.listTakerOf(element)
    return listTaker ? planListTaker(element, listTaker, context) : planSlots(element, context)
  }
  const slots = children.length === 0 ? namedSlots(element).at(0) : literalSlots(children)
  if (slots) {
    const given: ChildrenPlan = slots.name
      ? { kind: 'slots', given: [toGiven(slots)] }
      : { kind: 'value', node: slots.value.node }
    return { kind: 'unpacked', as: 'content', slots: given }
  }
  return children.length > 0 ? { kind: 'list', items: context.planAll(children) } : undefined
}

function planElement(element: Element, context: Context, key: string | undefined): ElementPlan {
  const { settings } = context
  const legacy = isLegacy(element, settings) ? splitLegacy(element, settings) : undefined
  return {
    kind: 'element',
    element,
    tag: planTag(element, context),
    attributes: planAttributes(legacy?.rest ?? element, settings, key),
    children: planChildren(element, context),
    legacyData: legacy?.data,
    adapters: planAdapters(element, settings),
    role: context.roles.get(element.source),
    isMemoParent: context.memos.isParent(element),
  }
}

function planContent(node: Element | Fragment, context: Context, key: string | undefined): NodePlan {
  if (node.kind === 'element') return planElement(node, context, key)
  const children = planList(node.children, context)
  return { kind: 'fragment', fragment: node, key, children, role: context.roles.get(node.source) }
}

/** `key` is for a node that has none of its own. */
export function planNode(node: Child, context: Context, key?: string): NodePlan {
  const { names } = context
  switch (node.kind) {
    case 'text':
      return { kind: 'text', text: node }
    case 'hole':
      return { kind: 'hole', hole: node }
    case 'element':
    case 'fragment':
      return planContent(node, context, key)
    case 'conditional':
      // As in a template, each branch has a key, so that none inherits the state of another.
      return planConditional(node, (one) => planNode(one, context, names.nextSite()))
    case 'memo':
      return planMemo(node, context, (content) => planContent(content, context, key))
  }
}

/**
 * It may be one row of a list, where a key of ours would be there twice. So only a chain that runs through an array has
 * keys, and it gets a fragment of its own if that array may be flattened with others.
 */
export function planRoot({ root, joined }: Markup, needsFragment: boolean, context: Context): NodePlan {
  if (root.kind !== 'conditional') return planNode(root, context)
  if (joined.length === 0) return planConditional(root, (one) => planNode(one, context))
  if (!needsFragment) return planNode(root, context)
  const children: ChildrenPlan = { kind: 'list', items: [planNode(root, context)] }
  return {
    kind: 'fragment',
    fragment: { kind: 'fragment', children: [root], source: root.source },
    children,
    role: undefined,
  }
}

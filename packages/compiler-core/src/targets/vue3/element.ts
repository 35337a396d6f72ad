import { needsFragment } from '../../analyze/own-list.js'
import { isElement, listTakerOf } from '../../analyze/tags.js'
import type { Child, Element, Fragment, Markup } from '../../ir/index.js'
import { call, dictionary, entry, from, list, literal, pureCall, vnode } from '../../plan/build.js'
import { planConditional, planKey, planList } from '../../plan/common.js'
import type { Context } from '../../plan/context.js'
import { vue3 } from '../../plan/helpers.js'
import type { Plan } from '../../plan/tree.js'
import { planAttributes } from './attributes.js'
import { planAsList, planListTaker } from './built-in.js'
import { inline } from './inline.js'
import { literalSlots, namedSlots, planSlots, slotsObject } from './slots.js'
import { planTag } from './tag.js'

const NO_BRANCH = call(vue3('createCommentVNode'), literal('v-if'))

function planChildren(element: Element, tag: Plan, context: Context): Plan | undefined {
  const { settings, around, analysis } = context
  const { children } = element
  if (!isElement(element, settings)) {
    const listTaker = listTakerOf(element, around.scope, analysis.tree)
    return listTaker ? planListTaker(element, listTaker, tag, context) : planSlots(element, context)
  }
  const slots = children.length === 0 ? namedSlots(element).at(0) : literalSlots(children)
  if (!slots) return children.length > 0 ? planList(children, context) : undefined
  return call(inline('toContent'), slots.name ? slotsObject([slots], context) : context.expression(slots.value))
}

function planElement(element: Element, context: Context, key: string | undefined): Plan {
  const tag = planTag(element, context)
  const { props, directives } = planAttributes(element, context, key)
  return vnode(context.h, tag, props, planChildren(element, tag, context), directives)
}

function planFragment(fragment: Fragment, context: Context, given: string | undefined): Plan {
  const key = fragment.key ? context.expression(fragment.key) : given ? literal(given) : undefined
  const props = key && dictionary([entry('key', key)])
  return vnode(context.h, vue3('Fragment'), props, planAsList(fragment.children, context))
}

/** `key` is for a node that has none of its own. */
export function planNode(node: Child, context: Context, key: string | undefined): Plan {
  switch (node.kind) {
    case 'text': {
      const text = from(literal(node.value), { source: node.source })
      // `{'text'}` stays a string, as any other expression does.
      return from(node.isQuoted ? text : pureCall(vue3('createTextVNode'), [text]), node)
    }
    case 'hole':
      return from(context.expression(node.value), node)
    case 'element':
      return from(planElement(node, context, key), node)
    case 'fragment':
      return from(planFragment(node, context, key), node)
    case 'conditional':
      // As in a template, each branch has a key, so that none inherits the state of another.
      return planConditional(node, context, (content) => context.plan(content, planKey(content, context)), NO_BRANCH)
    case 'memo':
      return context.plan(node.content, key)
  }
}

/**
 * Outermost JSX may be a row of a list, where every row would get the same branch key. So its `v-if` gets no key, unless
 * the chain runs through an array. That array gets a fragment of its own if it may be flattened with others.
 */
export function planRoot(markup: Markup, context: Context): Plan {
  const { root, joined } = markup
  if (root.kind === 'conditional' && joined.length === 0)
    return planConditional(root, context, (content) => context.plan(content), NO_BRANCH)
  const plan = context.plan(root)
  if (!needsFragment(markup, context.analysis.tree)) return plan
  return from(vnode(context.h, vue3('Fragment'), undefined, list([plan])), root)
}

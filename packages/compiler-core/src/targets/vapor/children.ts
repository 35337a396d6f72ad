import type { Child, Element, Fragment } from '../../ir/index.js'
import { findPlain, sourcesOf } from '../../ir/queries.js'
import { outermostMarkups } from '../../ir/visit.js'
import { call, fn, list, literal } from '../../plan/build.js'
import { vaporRuntime } from '../../plan/helpers.js'
import type { Plan } from '../../plan/tree.js'
import { isConstant } from '../../syntax/nodes.js'
import { codeId, planVariables, sharedRuntime, siteId, type VaporContext } from './context.js'

/** Siblings that are drawn as a list. */
export interface Group {
  readonly kind: 'group'
  readonly children: readonly Child[]
}

function hasChangingKey(child: Child): boolean {
  const key = child.kind === 'element' && findPlain(child.attributes, 'key')
  return !!key && !isConstant(key.value.node)
}

/** Siblings whose keys change may trade places. */
export function withGroup(children: readonly Child[]): readonly (Child | Group)[] {
  const [start, end] = [children.findIndex(hasChangingKey), children.findLastIndex(hasChangingKey) + 1]
  if (end - start < 2 || start < 0) return children
  return [...children.slice(0, start), { kind: 'group', children: children.slice(start, end) }, ...children.slice(end)]
}

/** Whether it makes JSX, and so is worth an effect of its own. A text shares that of its neighbours. */
function makesJsx(child: Child | Group): boolean {
  if (child.kind !== 'hole') return child.kind !== 'text'
  return child.value.kind === 'helper' || child.value.kind === 'list' || outermostMarkups(child.value).length > 0
}

export function planChild(child: Child | Group, context: VaporContext): Plan {
  const isGroup = child.kind === 'group'
  const plan = isGroup ? list(child.children.map((one) => context.plan(one))) : context.plan(child)
  if (!context.render || !makesJsx(child)) return plan
  const variables = planVariables((isGroup ? child.children : [child]).flatMap(sourcesOf), context)
  return call(vaporRuntime('lazy'), codeId(context), variables, fn([], plan))
}

/** With `isImplied`, the source has no fragment, and this one only holds a component's children together. */
export function planFragment(
  node: Element | Fragment,
  key: Plan | undefined,
  context: VaporContext,
  isImplied = false,
): Plan {
  const items = withGroup(node.children).map((child) => planChild(child, context))
  // Hydration needs a node to find.
  if (items.length === 0) items.push(literal(null))
  return call(
    sharedRuntime('fragment', context),
    siteId(node, context, items.length),
    key ?? literal(null),
    list(items),
    ...(isImplied ? [literal(true)] : []),
  )
}

/** `Transition` and `KeepAlive` need to see a lone child itself. */
export const planContent = (parent: Element, context: VaporContext): Plan =>
  parent.children.length === 1 ? context.plan(parent.children[0]) : planFragment(parent, undefined, context, true)

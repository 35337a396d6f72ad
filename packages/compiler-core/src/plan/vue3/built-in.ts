// The children of `Fragment`, `KeepAlive` and `Teleport`, which may be written as a list or as slots.
import type * as t from '@babel/types'
import type { ListTaker } from '../../analyze/tags.js'
import type { Child, Element, Value } from '../../ir/index.js'
import { onlyValue } from '../../ir/queries.js'
import { isCall, isMember, unwrap } from '../../syntax/nodes.js'
import type { Context } from './context.js'
import type { ChildrenPlan } from './decisions.js'
import { literalSlots, namedSlots, planSlots, possibleSlots, toGiven } from './slots.js'

const NO_SLOTS: ChildrenPlan = { kind: 'slots', given: [] }

function mayBeSlots(value: Value): boolean {
  if (value.kind === 'choice') return value.options.some(mayBeSlots)
  if (value.kind === 'logical') return mayBeSlots(value.right)
  const node = unwrap(value.node)
  const isName = node.type === 'Identifier' && node.name !== 'undefined'
  return value.kind === 'helper' || (value.kind === 'code' && (isName || isMember(node) || isCall(node)))
}

/** An only child that the running code must tell from slots, such as `this.$slots`. */
function doubtfulChild(children: readonly Child[], { settings }: Context): t.Expression | undefined {
  const only = settings.enableObjectSlots ? onlyValue(children) : undefined
  return only && mayBeSlots(only) ? only.node : undefined
}

/** The only child, if it is or may be slots. */
function slotsChild(children: readonly Child[], context: Context): ChildrenPlan | undefined {
  const literal = literalSlots(children)
  if (literal) return { kind: 'slots', given: [toGiven(literal)] }
  const node = doubtfulChild(children, context)
  return node && { kind: 'value', node }
}

function planAsSlots(element: Element, context: Context): ChildrenPlan | undefined {
  const isAlone = namedSlots(element).length === 0 && !context.settings.vue2Syntax
  const node = isAlone ? doubtfulChild(element.children, context) : undefined
  return node ? { kind: 'maybe-slots', node } : planSlots(element, context)
}

/** For a tag that is sure to take a list. A fragment needs one even if it is empty. */
export function planList(children: readonly Child[], context: Context): ChildrenPlan {
  const slots = slotsChild(children, context)
  return slots ? { kind: 'unpacked', as: 'list', slots } : { kind: 'list', items: context.planAll(children) }
}

/** A teleport calls its default slot by itself, so children that are surely no slots need no help. */
function planTeleport(element: Element, { isVues }: ListTaker, context: Context): ChildrenPlan | undefined {
  const { children } = element
  const ifBuiltIn = isVues ? undefined : 'Teleport'
  const isWritten =
    namedSlots(element).length > 0 || literalSlots(children) || possibleSlots(children, context.settings)
  if (!isWritten && isVues && children.length > 0) return planList(children, context)
  const slots = isWritten ? planSlots(element, context) : planAsSlots(element, context)
  const isPlain = !slots || (slots.kind === 'slots' && slots.given.length === 0)
  return isPlain ? slots : { kind: 'unpacked', as: 'content', slots, ifBuiltIn }
}

export function planListTaker(element: Element, taker: ListTaker, context: Context): ChildrenPlan | undefined {
  const { name, isVues } = taker
  const { children } = element
  if (name === 'Teleport') return planTeleport(element, taker, context)
  if (namedSlots(element).length === 0) {
    // `KeepAlive` takes slots too, but a `Transition` around it needs the very vnode, which only a list gives.
    if (name === 'KeepAlive' && (children.length === 0 || literalSlots(children))) return planSlots(element, context)
    if (isVues) return planList(children, context)
  }
  const slots = planAsSlots(element, context) ?? NO_SLOTS
  return { kind: 'unpacked', as: 'list', slots, ifBuiltIn: isVues ? undefined : name }
}

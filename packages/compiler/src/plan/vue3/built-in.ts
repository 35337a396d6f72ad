// The children of `Fragment`, `KeepAlive` and `Teleport`, which may be written as a list or as slots.
import type * as t from '@babel/types'
import type { ListTaker } from '../../analyze/tags.js'
import type { Child, Element, Value } from '../../ir/index.js'
import { onlyValue } from '../../ir/queries.js'
import { isCall, isMember, unwrap } from '../../syntax/nodes.js'
import type { Context } from './context.js'
import type { ChildrenPlan } from './decisions.js'
import { literalSlots, namedSlots, planSlots, toGiven } from './slots.js'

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

/** For `<>…</>`. Gives nothing if the children are a plain list. */
export function planFragmentSlots(children: readonly Child[], context: Context): ChildrenPlan | undefined {
  const slots = slotsChild(children, context)
  return slots && { kind: 'unpacked', slots }
}

export function planListTaker(
  element: Element,
  { name, isVues }: ListTaker,
  context: Context,
): ChildrenPlan | undefined {
  const { children } = element
  if (namedSlots(element).length === 0) {
    // A fragment needs a list even if that is empty.
    if (children.length === 0 && name !== 'Fragment') return undefined
    // `KeepAlive` takes slots too, but a `Transition` around it needs the very vnode, which only a list gives.
    if (name === 'KeepAlive' && literalSlots(children)) return planSlots(element, context)
    if (isVues) {
      const slots = slotsChild(children, context)
      return slots ? { kind: 'unpacked', slots } : { kind: 'list', items: context.planAll(children) }
    }
  }
  const slots = planAsSlots(element, context) ?? NO_SLOTS
  // A teleport calls its default slot by itself, but shows the result only if that is a list.
  const isTaken = name === 'Teleport' && slots.kind === 'slots' && slots.given.length === 0
  return isTaken ? slots : { kind: 'unpacked', slots, ifBuiltIn: isVues ? undefined : name }
}

// The children of `Fragment`, `KeepAlive` and `Teleport`, which may be written as a list or as slots.
import type { ListTaker } from '../../analyze/tags.js'
import type { Child, Element } from '../../ir/index.js'
import { onlyValue } from '../../ir/queries.js'
import { OPEN, type Context } from './context.js'
import type { ChildrenPlan } from './decisions.js'
import { literalSlots, namedSlots, planSlots, possibleSlots, toGiven } from './slots.js'

const NO_SLOTS: ChildrenPlan = { kind: 'slots', given: [] }

/** The only child, if it is or may be slots. The rows of a `map` are none. */
function slotsChild(children: readonly Child[], { settings }: Context): ChildrenPlan | undefined {
  const literal = literalSlots(children)
  if (literal) return { kind: 'slots', given: [toGiven(literal)] }
  const node = onlyValue(children)?.kind === 'list' ? undefined : possibleSlots(children, settings)
  return node && { kind: 'value', node }
}

/** For `<>…</>`. Gives nothing if the children are a plain list. */
export function planFragmentSlots(children: readonly Child[], context: Context): ChildrenPlan | undefined {
  const slots = slotsChild(children, context)
  return slots && { kind: 'unpacked', slots }
}

/** It takes slots as any component does, but would run them later than it reads a list. */
function planKeepAlive(element: Element, context: Context): ChildrenPlan | undefined {
  const slots = planSlots(element, context, OPEN)
  return slots?.kind === 'slots' && slots.children
    ? { ...slots, children: { ...slots.children, isEager: true } }
    : slots
}

export function planListTaker(
  element: Element,
  { name, isVues }: ListTaker,
  context: Context,
): ChildrenPlan | undefined {
  const { children } = element
  if (isVues && namedSlots(element).length === 0) {
    // A fragment needs a list even if that is empty.
    if (children.length === 0 && name !== 'Fragment') return undefined
    const slots = slotsChild(children, context)
    if (!slots) return { kind: 'list', items: children.map((one) => context.plan(one, OPEN)) }
    if (name !== 'KeepAlive') return { kind: 'unpacked', slots }
  }
  if (name === 'KeepAlive') return planKeepAlive(element, context)
  const slots = planSlots(element, context, OPEN) ?? NO_SLOTS
  // A teleport calls its default slot by itself, but shows the result only if that is a list.
  const isTaken = name === 'Teleport' && slots.kind === 'slots' && slots.given.length === 0
  return isTaken ? slots : { kind: 'unpacked', slots, ifBuiltIn: isVues ? undefined : name }
}

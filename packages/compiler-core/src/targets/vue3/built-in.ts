// The children of `Fragment`, `KeepAlive` and `Teleport`, which may be written as a list or as slots.
import type { ListTaker } from '../../analyze/tags.js'
import type { Child, Element, Value } from '../../ir/index.js'
import { onlyValue } from '../../ir/queries.js'
import { readsVue2 } from '../../options.js'
import { call, dictionary } from '../../plan/build.js'
import { planList } from '../../plan/common.js'
import type { Context } from '../../plan/context.js'
import { vue3 } from '../../plan/helpers.js'
import type { Plan } from '../../plan/tree.js'
import { isCall, isMember, unwrap } from '../../syntax/nodes.js'
import { inline } from './inline.js'
import { literalSlots, namedSlots, planSlots, possibleSlots, slotsObject, toSlots } from './slots.js'

function mayBeSlots(value: Value): boolean {
  if (value.kind === 'choice') return value.options.some(mayBeSlots)
  if (value.kind === 'logical') return mayBeSlots(value.right)
  const node = unwrap(value.node)
  const isName = node.type === 'Identifier' && node.name !== 'undefined'
  return value.kind === 'helper' || (value.kind === 'code' && (isName || isMember(node) || isCall(node)))
}

/** An only child that the running code must tell from slots, such as `this.$slots`. */
function doubtfulChild(children: readonly Child[], { settings, expression }: Context): Plan | undefined {
  const only = settings.enableObjectSlots ? onlyValue(children) : undefined
  return only && mayBeSlots(only) ? expression(only) : undefined
}

function planAsSlots(element: Element, context: Context): Plan | undefined {
  const isAlone = namedSlots(element).length === 0 && !readsVue2(context.settings)
  const child = isAlone ? doubtfulChild(element.children, context) : undefined
  return child ? toSlots(child) : planSlots(element, context)
}

/** Takes what the default slot gives. Where only the name says that the tag is Vue's, the running code checks that. */
function unpack(how: 'toList' | 'toContent', slots: Plan, { name, isVues }: ListTaker, tag: Plan): Plan {
  return isVues ? call(inline(how), slots) : call(inline('childrenFor'), tag, vue3(name), inline(how), slots)
}

/** For a tag that is sure to take a list. A fragment needs one even if it is empty. */
export function planAsList(children: readonly Child[], context: Context): Plan {
  const literal = literalSlots(children)
  const slots = literal ? slotsObject([literal], context) : doubtfulChild(children, context)
  return slots ? call(inline('toList'), slots) : planList(children, context)
}

/** A teleport calls its default slot by itself, so children that are surely no slots need no help. */
function planTeleport(element: Element, taker: ListTaker, tag: Plan, context: Context): Plan | undefined {
  const { children } = element
  const isWritten =
    namedSlots(element).length > 0 || literalSlots(children) || possibleSlots(children, context.settings)
  if (!isWritten && taker.isVues && children.length > 0) return planAsList(children, context)
  const slots = isWritten ? planSlots(element, context) : planAsSlots(element, context)
  const isPlain = !slots || (!isWritten && slots.kind === 'dictionary')
  return isPlain ? slots : unpack('toContent', slots, taker, tag)
}

export function planListTaker(element: Element, taker: ListTaker, tag: Plan, context: Context): Plan | undefined {
  const { name, isVues } = taker
  const { children } = element
  if (name === 'Teleport') return planTeleport(element, taker, tag, context)
  if (namedSlots(element).length === 0) {
    // `KeepAlive` takes slots too, but a `Transition` around it needs the very vnode, which only a list gives.
    if (name === 'KeepAlive' && (children.length === 0 || literalSlots(children))) return planSlots(element, context)
    if (isVues) return planAsList(children, context)
  }
  return unpack('toList', planAsSlots(element, context) ?? dictionary([]), taker, tag)
}

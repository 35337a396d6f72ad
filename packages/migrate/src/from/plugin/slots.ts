// Slots that the plugin did not pass as such, or passed to something that takes a list.
import type * as t from '@babel/types'
import { isElement, listTakerOf } from '@hewn/compiler-core/analyze/tags'
import { offeredName } from '@hewn/compiler-core/analyze/vue-api'
import type { Element, Fragment, Hole, Slots } from '@hewn/compiler-core/ir/index'
import { objectLiteral, onlyValue } from '@hewn/compiler-core/ir/queries'
import { isCall, isFunction, isJsx, isMember, oneOf, unwrap } from '@hewn/compiler-core/syntax/nodes'
import type { Context } from './messages.js'
import { hadListName, mayBeBuiltIn } from './tag.js'

type Parent = Element | Fragment

const SLOTS_MEMBERS = ['$slots', 'slots']

export const slotsAttributes = ({ attributes }: Element): Slots[] => attributes.filter((one) => one.kind === 'slots')

const loneHole = ({ children }: Parent): Hole | undefined => onlyValue(children) && (children[0] as Hole)

const isWrittenAsSlots = ({ value }: Hole): boolean => value.kind === 'callback' || !!objectLiteral(value)

const VNODE_MAKERS = ['h', 'createVNode']

export function givesOneVnode(slot: t.Node, { values, tree }: Context): boolean {
  const isVnode = (node: t.Node): boolean =>
    isJsx(node) || (isCall(node) && VNODE_MAKERS.includes(offeredName(node.callee, tree) ?? ''))
  return values.mayBe(
    slot,
    (fn) => isFunction(fn) && values.resultsOf(fn).some(({ node, isFalsy }) => !isFalsy && isVnode(node)),
  )
}

/** Vue calls the default slot of an element or a teleport, but shows the result only if that is a list or text. */
function hasBareDefault(slots: t.Node, context: Context): boolean {
  return givesOneVnode(context.values.entriesOf(slots).known.get('default') ?? slots, context)
}

/** A component's own slots, one of them, a function, or an object with a default slot. */
function mayBeSlots(value: t.Node, { values, tree }: Context): boolean {
  const isOwn = (one: t.Node): boolean =>
    values.mayBeNamed(one, SLOTS_MEMBERS) ||
    values.mayBe(one, (node) => isCall(node) && offeredName(node.callee, tree) === 'useSlots')
  if (isOwn(value) || values.entriesOf(value).known.has('default')) return true
  return values.mayBe(value, (node) => isFunction(node) || (isMember(node) && isOwn(node.object)))
}

function compareListChild(hole: Hole | undefined, tag: string, context: Context): void {
  if (!hole || isWrittenAsSlots(hole) || !context.settings.enableObjectSlots) return
  if (mayBeSlots(hole.value.node, context)) context.report(hole.source, 'slots-unpacked', tag)
}

export function compareFragment(fragment: Parent, context: Context): void {
  const hole = loneHole(fragment)
  if (fragment.children.length === 0) context.report(fragment.source, 'empty-fragment')
  else if (hole && isWrittenAsSlots(hole)) context.report(hole.source, 'slots-unpacked', 'a fragment')
  else compareListChild(hole, 'a fragment', context)
}

function compareListTaker(element: Element, name: string, context: Context): void {
  const [given] = slotsAttributes(element)
  const hole = loneHole(element)
  const isShown =
    given &&
    (element.children.length === 0 ||
      (hole && isWrittenAsSlots(hole)) ||
      context.values.entriesOf(given.value.node).known.has('default'))
  if (isShown) context.report(given.source, 'slots-unpacked', `<${name}>`)
  else if (name === 'Fragment') compareFragment(element, context)
  else compareListChild(hole, `<${name}>`, context)
}

/** The plugin tested only a variable or a call for slots. */
const wasTested = oneOf('Identifier', 'CallExpression')

function compareTeleport(element: Element, context: Context): void {
  const { report } = context
  const hole = loneHole(element)
  if (hole && !wasTested(unwrap(hole.value.node))) compareListChild(hole, '<Teleport>', context)
  const given = element.children.length === 0 ? slotsAttributes(element).at(0) : hole
  if (given && hasBareDefault(given.value.node, context)) report(given.source, 'slots-unpacked', '<Teleport>')
}

function compareElement(element: Element, context: Context): void {
  const { report } = context
  const [given] = slotsAttributes(element)
  if (given && element.children.length === 0) report(given.source, 'slots-on-element')
  const hole = loneHole(element)
  if (hole && isWrittenAsSlots(hole) && (given || hasBareDefault(hole.value.node, context)))
    report(hole.source, 'slots-unpacked', 'an element')
}

function compareComponent(element: Element, { report }: Context): void {
  const given = slotsAttributes(element)
  const hole = loneHole(element)
  if (hole && given.length > 0 && isWrittenAsSlots(hole)) report(hole.source, 'child-beside-slots')
  given.forEach(({ name, source }, index) => {
    if (name) report(source, 'named-slot', name)
    else if (index > 0) report(source, 'slots-twice')
  })
}

export function compareSlots(element: Element, context: Context): void {
  if (isElement(element, context.settings)) return compareElement(element, context)
  const taker = listTakerOf(element, context.around.scope, context.tree)
  const mayBeVues = !!taker && mayBeBuiltIn(element, taker, context)
  if (mayBeVues && hadListName(element)) return compareListTaker(element, taker.name, context)
  if (mayBeVues && taker.name === 'Teleport') compareTeleport(element, context)
  if (mayBeVues && taker.name === 'Fragment' && element.children.length === 0) compareFragment(element, context)
  compareComponent(element, context)
}

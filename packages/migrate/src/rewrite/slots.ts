// Children with a `slot` attribute, as functions in `v-slots`.
import type * as t from '@babel/types'
import { slotsChildOf } from '@hewn/compiler-core/analyze/slots-child'
import type { Child, Element, Plain, Value } from '@hewn/compiler-core/ir/index'
import { findPlain, nativeName, objectLiteral } from '@hewn/compiler-core/ir/queries'
import { isJsx, isText, keyName, unwrap } from '@hewn/compiler-core/syntax/nodes'
import { notesIn, removeChildren } from './children.js'
import { listOf, type Code } from './code.js'
import type { Migration } from './migration.js'
import { keyOf } from './printer.js'
import { Refusal } from './reasons.js'
import { spanOf } from './rewriter.js'
import { addMembers } from './slots-attribute.js'

/** An element that names its slot. */
interface SlotElement {
  readonly element: Element
  readonly attribute: Plain
  readonly name: string
}

/** A child that fills a slot, or under a condition, one of several. */
interface SlotChild {
  readonly child: Child
  readonly fillers: readonly SlotElement[]
  /** The JSX comments directly before it. */
  readonly notes: readonly t.Node[]
}

function slotElementOf(node: Child, { layout }: Migration): SlotElement | undefined {
  const attribute = node.kind === 'element' ? findPlain(node.attributes, 'slot') : undefined
  const value = attribute && unwrap(attribute.value.node)
  if (node.kind !== 'element' || !attribute || !value || !isText(value)) return undefined
  const name =
    value.type === 'StringLiteral' ? value.value : value.expressions.length === 0 && value.quasis[0].value.cooked
  if (!name || layout.commentsIn(spanOf(attribute.source)).length > 0) return undefined
  const { openingElement: opening } = node.source
  // The official plugin cannot render an empty fragment.
  const isPlainTemplate =
    opening.attributes.length === 1 && layout.commentsIn(spanOf(opening)).length === 0 && node.children.length > 0
  return nativeName(node) !== 'template' || isPlainTemplate ? { element: node, attribute, name } : undefined
}

const isNothing = (node: t.Node): boolean =>
  node.type === 'NullLiteral' ||
  node.type === 'BooleanLiteral' ||
  (node.type === 'Identifier' && node.name === 'undefined')

/** The `slot` elements that the value may give. Returns nothing if it may also give other content. */
function slotElementsIn(value: Value, migration: Migration): SlotElement[] | undefined {
  if (value.kind === 'markup') {
    const filler = slotElementOf(value.root, migration)
    // As a function, it would take the place of the other children.
    return filler && filler.name !== 'default' ? [filler] : undefined
  }
  if (value.kind === 'logical' && (unwrap(value.node) as t.LogicalExpression).operator === '&&')
    return slotElementsIn(value.right, migration)
  if (value.kind !== 'choice') return isNothing(value.node) ? [] : undefined
  const all = value.options.map((option) => slotElementsIn(option, migration))
  return all.every((fillers) => !!fillers) ? all.flat() : undefined
}

function slotChildOf(child: Child, notes: ReadonlyMap<t.Node, t.Node[]>, migration: Migration): SlotChild[] {
  const own = slotElementOf(child, migration)
  const fillers = own
    ? [own]
    : child.kind === 'hole' && !child.spread
      ? slotElementsIn(child.value, migration)
      : undefined
  return fillers?.length ? [{ child, fillers, notes: notes.get(child.source) ?? [] }] : []
}

/** What the slot shows: the element without its attribute, or the children of a `<template>`. */
function contentOf({ element, attribute }: SlotElement, indent: string, migration: Migration): Code {
  const { layout } = migration
  const { source } = element
  if (nativeName(element) !== 'template') {
    migration.replace(attribute.source, layout.withSpaceBefore(spanOf(attribute.source)), [])
    return [layout.movedTo(spanOf(source), indent)]
  }
  const [only, other] = source.children.filter((one) => one.type !== 'JSXText' || !/^\s*\n\s*$/.test(one.value))
  if (only && !other && isJsx(only)) {
    migration.rewritten.add(attribute.source)
    return [layout.movedTo(spanOf(only), indent)]
  }
  migration.replace(attribute.source, spanOf(source.openingElement), ['<>'])
  migration.replace(attribute.source, spanOf(source.closingElement as t.Node), ['</>'])
  return [layout.movedTo(spanOf(source), indent)]
}

function memberOf(fillers: readonly SlotElement[], indent: string, migration: Migration): Code {
  const contents = fillers.map((filler) => contentOf(filler, indent, migration))
  return [
    `${keyOf(fillers[0].name, migration.layout)}: () => `,
    ...(contents.length > 1 ? listOf(contents) : contents[0]),
  ]
}

/** `ready && <b slot="head" />` as `...(ready && { head: () => <b /> })`. */
function conditionalMember({ child, fillers }: SlotChild, indent: string, migration: Migration): Code {
  for (const filler of fillers) {
    const span = spanOf(filler.element.source)
    migration.replace(filler.attribute.source, span, [
      '{ ',
      ...memberOf([filler], migration.layout.indentAt(span.start), migration),
      ' }',
    ])
  }
  const { start, end } = spanOf(child.source)
  return ['...(', migration.layout.movedTo({ start: start + '{'.length, end: end - '}'.length }, indent), ')']
}

/** The children that fill one slot make one member, in the place of the first. */
function membersOf(fillings: readonly SlotChild[], indent: string, migration: Migration): Code[] {
  const { layout } = migration
  const groups = new Map<string | SlotChild, SlotChild[]>()
  for (const filling of fillings) {
    const key = filling.child.kind === 'hole' ? filling : filling.fillers[0].name
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)?.push(filling)
  }
  return [...groups].map(([key, group]) => {
    const comments = group.flatMap(({ notes }) => notes.flatMap((note) => layout.commentsIn(spanOf(note))))
    const member =
      typeof key === 'string'
        ? memberOf(
            group.flatMap(({ fillers }) => fillers),
            indent,
            migration,
          )
        : conditionalMember(key, indent, migration)
    return [...comments.flatMap((comment) => [spanOf(comment), layout.lineEnd + indent]), ...member]
  })
}

/** Throws if the children cannot be written as one function for each slot name. */
function checkNames(fillings: readonly SlotChild[], given: t.Node | undefined): void {
  const object = given && unwrap(given)
  const taken = new Map<string, 'alone' | 'shared'>()
  for (const one of object?.type === 'ObjectExpression' ? object.properties : []) taken.set(keyName(one) ?? '', 'alone')
  for (const { child, fillers } of fillings) {
    const kind = child.kind === 'hole' ? 'alone' : 'shared'
    for (const { name, attribute } of fillers)
      if (taken.has(name) && (kind === 'alone' || taken.get(name) === 'alone'))
        throw new Refusal(attribute.source, 'slot-twice', name)
    for (const { name } of fillers) taken.set(name, kind)
  }
}

function checkGiven(given: t.Node | undefined, migration: Migration): void {
  const object = given && unwrap(given)
  for (const one of object?.type === 'ObjectExpression' ? object.properties : []) {
    const value = one.type === 'ObjectProperty' ? unwrap(one.value) : undefined
    if (value && (isJsx(value) || isText(value))) migration.leave(new Refusal(value, 'slot-content'))
  }
}

/** `given` is the element's `v-slots` expression. Returns the `slot` attributes that were handled. */
export function rewriteSlots(element: Element, given: t.Node | undefined, migration: Migration): t.Node[] {
  checkGiven(given, migration)
  const { children, attributes } = element
  const own = slotsChildOf(element)
  if (own && given) {
    // The official plugin would show the child as text.
    const { child, value } = own
    addMembers(element, given, () => [[value.kind === 'callback' ? 'default: ' : '...', spanOf(value.node)]], migration)
    removeChildren(element, [child.source], migration)
    migration.rewritten.add(child.source)
    return []
  }

  const notes = notesIn(element, migration)
  const all = children.flatMap((child) => slotChildOf(child, notes, migration))
  const isDefault = ({ child, fillers }: SlotChild): boolean =>
    child.kind === 'element' && fillers[0].name === 'default'
  const fillings = all.filter((filling) => !isDefault(filling))
  const keepsOwn = !given && attributes.some(givesSlots)
  if (keepsOwn) return []
  for (const { child, fillers } of all.filter(isDefault)) {
    const span = spanOf(child.source)
    migration.replace(
      fillers[0].attribute.source,
      span,
      contentOf(fillers[0], migration.layout.indentAt(span.start), migration),
    )
  }
  migration.attempt(() => {
    if (fillings.length === 0) return
    checkNames(fillings, given)
    addMembers(element, given, (indent) => membersOf(fillings, indent, migration), migration)
    removeChildren(
      element,
      fillings.flatMap(({ child, notes }) => [...notes, child.source]),
      migration,
    )
  })
  return all.flatMap(({ fillers }) => fillers.map(({ attribute }) => attribute.source))
}

/** Slots that could not be rewritten, and would meet a second `v-slots`. */
function givesSlots(attribute: Element['attributes'][number]): boolean {
  if (attribute.kind === 'spread')
    return !!objectLiteral(attribute.value)?.properties.some((one) => keyName(one) === 'scopedSlots')
  return attribute.kind === 'slots' || (attribute.kind === 'plain' && attribute.name === 'scopedSlots')
}

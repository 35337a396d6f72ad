// What one place gives to a component, as far as that component's own code depends on it.
import type * as t from '@babel/types'
import { LEADING_MARKS } from '@hewn/language'
import { isDefaultModel, placeOf } from '@hewn/compiler-core/analyze/data-groups'
import { modifiersOf } from '@hewn/compiler-core/analyze/props'
import type { Attribute, Child, Element } from '@hewn/compiler-core/ir/index'
import { isFunction } from '@hewn/compiler-core/syntax/nodes'
import { findPlain } from '@hewn/compiler-core/ir/queries'
import { outermostMarkups } from '@hewn/compiler-core/ir/visit'
import { fieldsSeenIn, type SeenField } from './data.js'
import type { Module } from './modules.js'
import { possibleValuesOf, type Value } from './values.js'

export interface Given {
  readonly events: string[]
  hasNativeListener: boolean
  hasModel: boolean
  hasAttributes: boolean
  hasNamedSlot: boolean
  /** The slots that take props. */
  readonly scopedSlots: string[]
}

export const nothingGiven = (): Given => ({
  events: [],
  hasNativeListener: false,
  hasModel: false,
  hasAttributes: false,
  hasNamedSlot: false,
  scopedSlots: [],
})

const takesProps = (slot: Value): boolean =>
  possibleValuesOf(slot).some(({ node }) => isFunction(node) && node.params.length > 0)

function addField({ key, value }: SeenField, given: Given): void {
  if (key === 'nativeOn') given.hasNativeListener = true
  else if (key === 'on') given.events.push(...fieldsSeenIn(value).map((one) => one.key.replace(LEADING_MARKS, '')))
  else if (key === 'model') given.hasModel ||= fieldsSeenIn(value).some((one) => one.key === 'callback')
  else if (key === 'scopedSlots') {
    const slots = fieldsSeenIn(value)
    given.scopedSlots.push(...slots.flatMap((one) => (takesProps(one.value) ? one.key : [])))
    given.hasNamedSlot ||= slots.some((one) => one.key !== 'default' && !takesProps(one.value))
  }
}

export function givenInData(data: Value, given = nothingGiven()): Given {
  for (const field of fieldsSeenIn(data)) addField(field, given)
  return given
}

function addAttribute(attribute: Attribute, element: Element, module: Module, given: Given): void {
  const add = (key: string, node: t.Node): void => addField({ key, value: { node, module } }, given)
  if (isDefaultModel(attribute)) given.hasModel = true
  else if (attribute.kind === 'spread') givenInData({ node: attribute.value.node, module }, given)
  else if (attribute.kind === 'listeners') add(attribute.native ? 'nativeOn' : 'on', attribute.value.node)
  else if (attribute.kind === 'slots') add('scopedSlots', attribute.value.node)
  else if (attribute.kind === 'listener') {
    if (attribute.modifiers.includes('native')) given.hasNativeListener = true
    else given.events.push(modifiersOf(attribute).event)
  } else if (attribute.kind === 'plain') {
    const place = placeOf(attribute, element)
    if (place?.group === 'on') given.events.push(place.key.replace(LEADING_MARKS, ''))
    else if (place) add(place.group || place.key, attribute.value.node)
  }
}

const fillsSlot = (child: Child): boolean =>
  child.kind === 'hole'
    ? outermostMarkups(child.value).some(({ root }) => fillsSlot(root))
    : child.kind === 'element' && !!findPlain(child.attributes, 'slot')

export function givenInElement(element: Element, module: Module): Given {
  const given = { ...nothingGiven(), hasAttributes: element.attributes.length > 0 }
  for (const attribute of element.attributes) addAttribute(attribute, element, module, given)
  const isSlot = element.children.some((one) => one.kind === 'hole' && takesProps({ node: one.value.node, module }))
  given.hasNamedSlot ||= element.children.some(fillsSlot)
  if (isSlot) given.scopedSlots.push('default')
  return given
}

// Where an attribute goes in Vue 2's data object.
import type * as t from '@babel/types'
import { expandXlink, hasOwnCapital, isDomEvent, isDomProperty, sortName, type Group } from '@hewn/language'
import { toHandlerKey } from '@vue/shared'
import type { Attribute, Element, Model, Plain, Value } from '../ir/index.js'
import { literalType, nativeName } from '../ir/queries.js'
import {
  isFunction,
  isFunctionLiteral,
  isLiteral,
  isText,
  keyName,
  pairsOf,
  unwrap,
  type Pair,
} from '../syntax/nodes.js'

export interface Place {
  readonly group: Group
  readonly key: string
}

export const GROUPS: readonly string[] = ['attrs', 'props', 'domProps', 'on', 'nativeOn', 'hook']

const STATE_PROPERTIES = ['value', 'checked', 'selected', 'muted']
const SAME_ON_VUE3 = ['class', 'style', 'key', 'ref']

const HANDLER = (): void => {}
const MODEL = { value: null, callback: HANDLER }

/** Values that stand for all that the expression could be, as far as `sortName` tells them apart. */
function samplesOf({ name, value, bound }: Plain): unknown[] {
  const node = unwrap(value.node)
  if (!bound || isText(node)) return ['']
  if (isFunctionLiteral(node) || (name.startsWith('on') && isDomEvent(name.slice(2)))) return [HANDLER]
  if (node.type === 'ObjectExpression' && node.properties.every((one) => keyName(one) !== undefined)) {
    const callback = node.properties.find((one) => keyName(one) === 'callback')
    if (!callback) return [null]
    const isSure = isFunction(callback.type === 'ObjectProperty' ? unwrap(callback.value) : callback)
    return isSure && node.properties.some((one) => keyName(one) === 'value') ? [MODEL] : [MODEL, null]
  }
  return isLiteral(node) ? [null] : [HANDLER, MODEL, null]
}

const dependsOnValue = (name: string): boolean => name === 'model' || GROUPS.some((group) => name.startsWith(group))

/** Gives nothing if only the value can tell, at run time. */
export function placeOf(attribute: Plain, element: Element): Place | undefined {
  const { name, bound } = attribute
  const [first, ...others] = dependsOnValue(name) ? samplesOf(attribute) : [null]
  const [group, key] = sortName(name, first)
  if (others.some((sample) => sortName(name, sample)[0] !== group)) return undefined
  const mayBeProperty = bound && (name === key || group === 'props') && STATE_PROPERTIES.includes(key)
  const isProperty = mayBeProperty && isDomProperty(key, nativeName(element), literalType(element))
  return { group: isProperty ? 'domProps' : group, key }
}

/** `<video muted>`. The attribute mutes only a video that the HTML parser makes, so a template sets the property too. */
export const isMutedText = ({ name, bound }: Plain, element: Element): boolean =>
  name === 'muted' && !bound && isDomProperty(name, nativeName(element), undefined)

/** Whether the attribute is a whole part of the data, such as `on={listeners}`, which merges as a spread does. */
export function mergesWhole({ name, value }: Plain, element: Element, place: Place | undefined): boolean {
  // On a component, `directives` could be a prop.
  if (name === 'directives') return element.tag.kind === 'native'
  if (!place || place.group) return false
  // Vue writes to these objects, so the user's own is copied.
  if (name === 'staticStyle') return true
  return GROUPS.includes(name) || (name === 'scopedSlots' && unwrap(value.node).type !== 'ObjectExpression')
}

/**
 * The groups of `{...{ on, attrs }}`. `@vue/babel-preset-jsx` spreads exactly this form into the element's own
 * groups, where a later listener replaces an earlier one, and libraries rely on that.
 */
export function inlineGroups({ node }: Value): Pair[] | undefined {
  const pairs = node.type === 'ObjectExpression' ? pairsOf(node) : undefined
  const isGroup = ({ key, source }: Pair): boolean =>
    (source as t.ObjectProperty).key.type === 'Identifier' && GROUPS.includes(key)
  return pairs?.every(isGroup) ? pairs : undefined
}

/** `v-model` on a component, with no argument. */
export const isDefaultModel = (attribute: Attribute): attribute is Model =>
  attribute.kind === 'model' && attribute.control === 'component' && !attribute.argument && !attribute.moreModifiers

function differsOnVue3(attribute: Attribute, element: Element): boolean {
  if (attribute.kind === 'listeners') return attribute.native
  if (attribute.kind === 'listener') return attribute.modifiers.includes('native')
  if (attribute.kind !== 'plain') return attribute.kind === 'spread' || isDefaultModel(attribute)
  const place = placeOf(attribute, element)
  if (!place || mergesWhole(attribute, element, place)) return true
  if (place.group === 'on' && element.tag.kind === 'native' && hasOwnCapital(place.key)) return true
  if (place.group === 'on') return toHandlerKey(place.key) !== attribute.name
  return place.group ? place.key !== expandXlink(attribute.name) : !SAME_ON_VUE3.includes(place.key)
}

/** Whether the element has an attribute that would mean something else if Vue 3 took it as it is. */
export const hasVue2Spelling = (element: Element): boolean =>
  (element.tag.kind === 'dynamic' && !!element.tag.element) ||
  element.attributes.some((attribute) => differsOnVue3(attribute, element))

const EXPOSING_KEYS = ['is', 'directives', 'hook']

const isOpaque = ({ node }: Value): boolean =>
  pairsOf(node)?.some(({ key }) => EXPOSING_KEYS.includes(key) || key.startsWith('onVnode')) ?? true

/** Whether a spread may bring an `is`, a directive or a hook, and so hand the vnode to other code. */
export const hasOpaqueSpread = ({ attributes }: Element): boolean =>
  attributes.some((one) => (one.kind === 'spread' || one.kind === 'bind') && isOpaque(one.value))

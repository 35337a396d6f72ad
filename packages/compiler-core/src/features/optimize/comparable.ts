// Whether an element's own values say all that Vue would do with it, so that it can be skipped when they are the same.
import { isVue2SvgTag } from '@hewn/language'
import { isOn, isSVGTag } from '@vue/shared'
import type { Attribute, Element, Model, Plain } from '../../ir/index.js'
import { objectLiteral, onlyValue } from '../../ir/queries.js'
import type { Settings } from '../../options.js'
import { isFunctionLiteral, isJsx, oneOf, unwrap } from '../../syntax/nodes.js'
import { findSuspension } from '../../syntax/walk.js'
import { hasOpaqueSpread, hasVue2Spelling, mergesWhole, placeOf } from '../../analyze/data-groups.js'
import { isListenerObject, listenerProp } from '../../analyze/props.js'

/** Why JSX is made anew on each render. */
export const REASONS = {
  root: 'It is the root of a component, or its value goes where other code can see it.',
  handed: 'It is handed to a component, which may change it.',
  fragment: 'It is a child of a fragment that is not a root, and Vue calls no hook for one.',
  bare: 'Its parent has no attributes, and Vue 2 calls no hook for such an element.',
  functional: 'It is a functional component, or in one, and Vue 2 renders those at once.',
  parent: 'Its parent can change its children.',
  small: 'It is too little to be worth comparing.',
  ref: 'It has a ref.',
  directive: 'It has a custom directive.',
  hook: 'It has a vnode hook.',
  value: 'Vue sets its `value` again on each render.',
  model: 'Its v-model runs on each render.',
  prop: 'It is given an object, a list, a function or JSX that each render makes anew.',
  spread: 'It has a spread, or another object of attributes.',
  'vue2-syntax': 'It has Vue 2 syntax that is read at run time.',
  'built-in': 'It is one of the components that Vue treats specially.',
  memo: 'It has v-once or v-memo, or its children may, and those keep their own vnodes.',
  await: 'Its listener is awaited.',
  slot: 'Its slots call a function, or read something that Vue may not track.',
  listener: 'Its listener uses a variable that is assigned again.',
  children: 'Its children are too many, or not all reusable.',
  list: 'It holds a list. Each row may be reused.',
  'slot-content': 'It shows a slot.',
  child: 'Something in it is made anew.',
} as const

export type Reason = keyof typeof REASONS

// Vue 2 looks each of these up as a component first.
const UNRESERVED = ['font', 'keygen', 'math', 'rb', 'slot']

function watchesChildren(attribute: Attribute): boolean {
  if (attribute.kind === 'directive') return attribute.name !== 'show'
  if (attribute.kind === 'plain') return /^(hook|directives$|domProps)/.test(attribute.name)
  return ['model', 'slots', 'content'].includes(attribute.kind)
}

/** Whether it may have drafts among its children, unless another feature keeps those. */
export function takesDrafts(element: Element, { target, dialect }: Settings): boolean {
  const { tag, attributes } = element
  if (tag.kind !== 'native' || tag.name === 'template' || attributes.some(watchesChildren)) return false
  // Vue 2 gives a drawing its namespace from the root down, as that is made.
  if (target === 'vue2')
    return !isSVGTag(tag.name) && !isVue2SvgTag(tag.name) && !UNRESERVED.includes(tag.name) && !hasOpaqueSpread(element)
  return !takesSlots(element) && !(dialect === 'mixed' && hasVue2Spelling(element))
}

/** On Vue 3, whether its only child is written as slots. */
export function takesSlots({ children }: Element): boolean {
  const value = onlyValue(children)
  return !!value && (value.kind === 'callback' || !!objectLiteral(value))
}

/** The runtime looks at such an element, to see whether Vue would have to set its value again. */
export const isTextField = ({ tag }: Element): boolean =>
  tag.kind === 'native' && ['input', 'textarea'].includes(tag.name)

/** The user cannot change that of an option. */
const resetsValue = (element: Element, isComponent: boolean): boolean =>
  !isComponent && !isTextField(element) && !(element.tag.kind === 'native' && element.tag.name === 'option')

const isMadeEachTime = oneOf('ObjectExpression', 'ArrayExpression', 'NewExpression', 'RegExpLiteral')

function isNewProp({ name, value }: Plain): boolean {
  const node = unwrap(value.node)
  if (isFunctionLiteral(node)) return !isOn(name) && !name.startsWith('nativeOn')
  return isJsx(node) || (isMadeEachTime(node) && name !== 'class' && name !== 'style')
}

/** On Vue 2, `trim` and `number` read the model again when the field loses the focus. */
function isComparableModel({ control, modifiers, moreModifiers, argument }: Model, { target }: Settings): boolean {
  if (moreModifiers || (argument?.type ?? 'StringLiteral') !== 'StringLiteral') return false
  const harmless = target === 'vue2' ? ['lazy'] : ['lazy', 'trim', 'number']
  return control === 'component' || (control === 'text' && modifiers.every((one) => harmless.includes(one)))
}

function ofVue2Plain(attribute: Plain, element: Element, isComponent: boolean): Reason | undefined {
  const place = placeOf(attribute, element)
  if (!place || mergesWhole(attribute, element, place)) return 'spread'
  const { group, key } = place
  if (group === 'hook') return 'hook'
  if (group === 'domProps' && key === 'value' && resetsValue(element, false)) return 'value'
  if (['attrs', 'props', 'domProps'].includes(group) && isNewProp(attribute)) return 'prop'
  if (group !== '') return undefined
  if (key === 'ref' || key === 'refInFor') return 'ref'
  return key === 'model' || (key === 'scopedSlots' && !isComponent) ? 'spread' : undefined
}

const isVnodeHook = (name: string): boolean => isOn(name) && /^on:?(Vnode|vnode|Vue:|vue:)/.test(name)

function ofVue3Plain(attribute: Plain, element: Element, isComponent: boolean, settings: Settings): Reason | undefined {
  const { name } = attribute
  if (name === 'ref' || name.startsWith('ref_')) return 'ref'
  if (isVnodeHook(name)) return 'hook'
  if (name === 'value' && resetsValue(element, isComponent)) return 'value'
  if (isListenerObject(attribute, settings)) return 'spread'
  return isNewProp(attribute) ? 'prop' : undefined
}

function ofAttribute(
  attribute: Attribute,
  element: Element,
  isComponent: boolean,
  settings: Settings,
): Reason | undefined {
  switch (attribute.kind) {
    case 'plain':
      return settings.target === 'vue2'
        ? ofVue2Plain(attribute, element, isComponent)
        : ofVue3Plain(attribute, element, isComponent, settings)
    case 'listener':
      if (attribute.handler && findSuspension(attribute.handler.node)) return 'await'
      return settings.target === 'vue3' && isVnodeHook(listenerProp(attribute, 'component')) ? 'hook' : undefined
    case 'directive':
      return attribute.name === 'show' && !attribute.argument && !attribute.moreModifiers ? undefined : 'directive'
    case 'model':
      return isComparableModel(attribute, settings) && (isComponent || isTextField(element)) ? undefined : 'model'
    case 'slots':
      return isComponent ? undefined : 'slot'
    case 'spread':
    case 'bind':
    case 'listeners':
      return 'spread'
    case 'content':
      return undefined
  }
}

/** What is in the way among the element's attributes. */
export function ownReasonOf(element: Element, isComponent: boolean, settings: Settings): Reason | undefined {
  for (const attribute of element.attributes) {
    const reason = ofAttribute(attribute, element, isComponent, settings)
    if (reason) return reason
  }
  return settings.dialect === 'mixed' && hasVue2Spelling(element) ? 'vue2-syntax' : undefined
}

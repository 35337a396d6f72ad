// What an element does on Vue 2 that it would not do on Vue 3, though it is spelt the same.
import type * as t from '@babel/types'
import { isRemovedByFalse } from '@hewn/language'
import { isOn } from '@vue/shared'
import type { Attribute, Element, Listener } from '../../ir/index.js'
import { alternativesOf } from '../../syntax/flow.js'
import { isJsx, isText, oneOf, unwrap } from '../../syntax/nodes.js'
import { modifiersOf } from '../../analyze/props.js'
import { builtInNamed } from '../../analyze/tags.js'

/** Vue makes a string or an object of these, or they name no attribute. */
const SORTED_APART = ['class', 'style', 'ref']

const isNeverFalse = oneOf(
  'StringLiteral',
  'TemplateLiteral',
  'NumericLiteral',
  'NullLiteral',
  'ObjectExpression',
  'ArrayExpression',
  'ArrowFunctionExpression',
  'FunctionExpression',
)

const mayBeFalse = (node: t.Node): boolean =>
  hasFalsyExit(node) ||
  alternativesOf(node).some((one) => (one.type === 'BooleanLiteral' ? !one.value : !isNeverFalse(one) && !isJsx(one)))

/** Whether an `&&` on the way can give its left side. */
export function hasFalsyExit(expression: t.Node): boolean {
  const node = unwrap(expression)
  if (node.type === 'ConditionalExpression') return hasFalsyExit(node.consequent) || hasFalsyExit(node.alternate)
  return node.type === 'LogicalExpression' && (node.operator === '&&' || hasFalsyExit(node.right))
}

/** Whether Vue 3 would show `false` under this name, where Vue 2 shows no attribute. */
export const showsFalse = (name: string): boolean => isRemovedByFalse(name) && !SORTED_APART.includes(name)

export const mayLoseByFalse = (attribute: Attribute): boolean =>
  attribute.kind === 'bind' ||
  (attribute.kind === 'plain' && showsFalse(attribute.name) && mayBeFalse(attribute.value.node))

/** An imported one is Vue 3's, since Vue 2 exports neither. */
export const isVue2Transition = ({ tag }: Element): boolean =>
  tag.kind === 'named' && ['Transition', 'TransitionGroup'].includes(builtInNamed(tag.name) ?? '')

/** Modifiers that act on every event, where the others may skip the handler. */
const ACTING_MODIFIERS = ['stop', 'prevent']

/** On Vue 3, an event that the modifiers skip uses up `once` too. */
export function spendsOnceEarly(listener: Listener): boolean {
  const { options, guards, keys } = modifiersOf(listener)
  return options.includes('once') && (keys.length > 0 || guards.some((guard) => !ACTING_MODIFIERS.includes(guard)))
}

/** `onColor="red"` on an element, which Vue 3 takes for a listener. */
export const isTextListener = (attribute: Attribute, element: Element): boolean =>
  attribute.kind === 'plain' && element.tag.kind === 'native' && isOn(attribute.name) && isText(attribute.value.node)

const isListening = (one: Attribute): boolean =>
  one.kind === 'listener' || one.kind === 'listeners' || (one.kind === 'plain' && isOn(one.name))

export const listensToComponent = ({ tag, attributes }: Element): boolean =>
  tag.kind !== 'native' && attributes.some(isListening)

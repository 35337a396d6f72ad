import type * as t from '@babel/types'
import { isDomEvent, isDomProperty, sortName, type Group } from '@hewn/vue-jsx/names'
import { isFunctionLiteral, keyName, unwrap } from '../../ast.js'
import { findPlain, type Element, type Plain } from '../../ir.js'
import { STATIC_STYLE } from './static-forms.js'

const HANDLER = (): void => {}
const MODEL = { callback: HANDLER }

/** Values that stand for all that the expression could be, as far as `sortName` tells them apart. */
function samplesOf({ name, value, bound }: Plain): unknown[] {
  const node = unwrap(value)
  if (!bound || node.type === 'StringLiteral' || node.type === 'TemplateLiteral') return ['']
  if (isFunctionLiteral(node) || (name.startsWith('on') && isDomEvent(name.slice(2)))) return [HANDLER]
  if (node.type === 'ObjectExpression' && node.properties.every((one) => keyName(one) !== undefined)) {
    return [node.properties.some((one) => keyName(one) === 'callback') ? MODEL : null]
  }
  return node.type.endsWith('Literal') ? [null] : [HANDLER, MODEL, null]
}

export const tagName = ({ tag }: Element): string | undefined => (tag.kind === 'native' ? tag.name : undefined)

export function literalType({ attributes }: Element): string | undefined {
  const type: t.Node | undefined = findPlain(attributes, 'type')?.value
  return type?.type === 'StringLiteral' ? type.value : undefined
}

/** Where an attribute goes, or nothing if only its value can tell. */
export function placeOf(attribute: Plain, element: Element): [Group, string] | undefined {
  const { name, bound } = attribute
  if (name === STATIC_STYLE) return ['', 'staticStyle']
  const [first, ...others] = /^(on|nativeOn|hook|model|props$|attrs$|domProps$)/.test(name)
    ? samplesOf(attribute)
    : [null]
  const [group, key] = sortName(name, first)
  if (others.some((sample) => sortName(name, sample)[0] !== group)) return undefined
  const mayBeProperty = bound && (name === key || group === 'props') && /^(value|checked|selected|muted)$/.test(key)
  return mayBeProperty && isDomProperty(key, tagName(element), literalType(element)) ? ['domProps', key] : [group, key]
}

// A directive's argument and modifiers: in its name or, on Vue 3, in the array form `[value, argument?, modifiers?]`.
import type * as t from '@babel/types'
import type { Directive } from '../ir/index.js'
import { string } from '../syntax/build.js'
import { isLiteral, pairsOf, unwrap } from '../syntax/nodes.js'
import type { WrittenDirective } from './written.js'

export type Parts = Pick<Directive, 'value' | 'argument' | 'modifiers' | 'moreModifiers' | 'ignored'>

/** Whether a second item that is no list, and has none after it, is the argument. Otherwise it is the modifiers. */
export type IsArgument = (item: t.Expression) => boolean

export const namedParts = ({ directive }: WrittenDirective, value: t.Expression | undefined): Parts => ({
  value,
  argument: directive.argument ? string(directive.argument) : undefined,
  modifiers: directive.modifiers,
  ignored: [],
})

const isNothing = (node: t.Node): boolean =>
  node.type === 'NullLiteral' || (node.type === 'Identifier' && node.name === 'undefined')

/** The names in `['a']` or `{ a: true }`, if the source states them all. */
function statedModifiers(node: t.Expression): string[] | undefined {
  if (isNothing(node)) return []
  if (node.type === 'ArrayExpression') {
    const items = node.elements.filter((item) => !!item)
    return items.every((item) => item.type === 'StringLiteral') ? items.map(({ value }) => value) : undefined
  }
  const pairs = pairsOf(node)
  return pairs?.every(({ value }) => value.type === 'BooleanLiteral' && value.value)
    ? pairs.map(({ key }) => key)
    : undefined
}

function withModifiers(parts: Parts, item: t.Expression | null | undefined): Parts {
  if (!item) return parts
  const stated = statedModifiers(unwrap(item))
  if (stated) return { ...parts, modifiers: [...parts.modifiers, ...stated] }
  return isLiteral(unwrap(item)) ? { ...parts, ignored: [item, ...parts.ignored] } : { ...parts, moreModifiers: item }
}

export function arrayParts(written: WrittenDirective, value: t.Expression | undefined, isArgument: IsArgument): Parts {
  const named = namedParts(written, value)
  const items = value?.type === 'ArrayExpression' ? value.elements : []
  if (!items[0] || items.slice(0, 2).some((item) => item?.type === 'SpreadElement')) return named
  const [first, ...others] = items as (t.Expression | null)[]
  const second = others[0] && unwrap(others[0])
  const isList = second?.type === 'ArrayExpression'
  const hasArgument =
    !second || isNothing(second) || (!isList && (others.length > 1 || (!named.argument && isArgument(second))))
  const [argument, modifiers, ...rest] = hasArgument ? others : [null, ...others]
  const given = argument && argument.type !== 'NullLiteral' ? argument : undefined
  const isSpread = (modifiers as t.Node | null)?.type === 'SpreadElement'
  const isReplaced = named.argument && given && !isNothing(given)
  const ignored = [isReplaced ? given : null, isSpread ? modifiers : null, ...rest].filter((item) => !!item)
  const parts = { ...named, value: first as t.Expression, argument: named.argument ?? given, ignored }
  return isSpread ? parts : withModifiers(parts, modifiers)
}

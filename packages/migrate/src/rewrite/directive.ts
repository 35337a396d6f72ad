// Directives, which the official plugin reads slightly differently.
import type * as t from '@babel/types'
import { hyphenate } from '@vue/shared'
import type { Directive } from '@hewn/compiler-core/ir/index'
import { attributeName } from '@hewn/compiler-core/syntax/jsx'
import { pairsOf, unwrap, type Pair } from '@hewn/compiler-core/syntax/nodes'
import { item, listOf, vueCall, type Code } from './code.js'
import type { Prop } from './entry.js'
import { Refusal } from './reasons.js'

export function entryOfDirective({ name, argument, modifiers, value, source }: Directive): Prop {
  if (value && unwrap(value).type === 'ArrayExpression') throw new Refusal(source, 'directive-list')
  const written = attributeName(source as t.JSXAttribute)
  // Vue 3 finds a directive that is registered with dashes only by that spelling.
  const hasCapitals = /[A-Z]/.test(written.split(/[:_]/)[0].slice('vX'.length))
  const dashed = [`v-${name}${argument?.type === 'StringLiteral' ? `:${argument.value}` : ''}`, ...modifiers].join('_')
  const given = (source as t.JSXAttribute).value?.type === 'StringLiteral' ? (source as t.JSXAttribute).value : value
  return { kind: 'prop', source, name: hasCapitals ? dashed : written, value: given ?? ['true'], group: 'directives' }
}

/** These names mean something else in JSX, or are Vue 2's own. */
const OWN_NAME = /^(model|models|on|bind|if|else|else-if|for|slot|slots|text|html|once|memo)$|[^a-z0-9-]/

/** One item of `directives` in a data object, as an attribute and as an item for `withDirectives`. */
function entryOfItem(node: t.Node | null, list: t.Node): Prop {
  const fields = new Map(node ? pairsOf(node as t.Expression)?.map(({ key, value }) => [key, value]) : [])
  const [name, value, argument, modifiers] = ['name', 'value', 'arg', 'modifiers'].map((key) => fields.get(key))
  const flags = modifiers ? pairsOf(modifiers) : []
  const isSet = ({ key, value: flag }: Pair): boolean =>
    /^[a-z]+$/i.test(key) && flag.type === 'BooleanLiteral' && flag.value
  const hasPlainArgument = !argument || (argument.type === 'StringLiteral' && /^[a-z][a-z-]*$/i.test(argument.value))
  const dashed = name?.type === 'StringLiteral' ? hyphenate(name.value) : undefined
  if (
    !node ||
    !name ||
    !dashed ||
    OWN_NAME.test(dashed) ||
    !flags?.every(isSet) ||
    !hasPlainArgument ||
    value?.type === 'ArrayExpression'
  )
    throw new Refusal(node ?? list, 'data-key', 'directives')

  const given = [value, argument, modifiers]
  const rest = given.slice(0, given.findLastIndex(Boolean) + 1).map((one): Code => (one ? item(one) : ['undefined']))
  const directive = dashed === 'show' ? [{ vue: 'vShow' }] : vueCall('resolveDirective', item(name))
  const head = `v-${dashed}${argument ? `:${(argument as t.StringLiteral).value}` : ''}`
  return {
    kind: 'prop',
    source: node,
    name: [head, ...flags.map(({ key }) => key)].join('_'),
    value: value ?? ['undefined'],
    group: 'directives',
    asItem: listOf([directive, ...rest]),
  }
}

export function entriesOfDirectives(list: t.Node): Prop[] {
  if (list.type !== 'ArrayExpression') throw new Refusal(list, 'data-key', 'directives')
  return list.elements.map((node) => entryOfItem(node, list))
}

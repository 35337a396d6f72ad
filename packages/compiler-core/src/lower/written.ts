import type * as t from '@babel/types'
import { camelize, isDomEvent, isKnownDirective, splitDirective } from '@hewn/language'
import type { DirectiveName, KnownDirective } from '@hewn/language'
import type { Value, Written } from '../ir/index.js'
import { readsVue3, type SourceSettings } from '../options.js'
import { at, identifier, member, number, string } from '../syntax/build.js'
import { attributeName, cleanText } from '../syntax/jsx.js'
import type { Context } from './context.js'
import { flawOf, isInVuesPlugin } from './flaw.js'

export type WrittenDirective = Written & { readonly directive: DirectiveName }

export const isDirective = (written: Written): written is WrittenDirective => !!written.directive

/** Code of the compiler's own, with no JSX in it. */
export const generated = (node: t.Expression): Value => ({ kind: 'code', node, inner: [] })

/** `list[index]`, or `list[index].key` */
export function readItem(list: string, index: number, key: string | undefined): Value {
  const item = member(identifier(list), number(index))
  return generated(key ? member(item, key) : item)
}

function lowerValue({ value }: t.JSXAttribute, context: Context): Value | undefined {
  if (!value) return undefined
  if (value.type === 'JSXExpressionContainer') return context.value(value.expression as t.Expression)
  if (value.type !== 'StringLiteral') return context.value(value)
  // A new node, because the raw text of a JSX string is not JavaScript. `&#10;` is no line of the source.
  const spansLines = /[\r\n]/.test((value.extra?.raw as string | undefined) ?? value.value)
  return generated(at(string(spansLines ? cleanText(value.value) : value.value), value))
}

/** On Vue 3, `v-on-click` and `v-model-open` spell an argument, unless a directive has that name. */
function withDashedArgument(name: string, directive: DirectiveName, { settings, variable }: Context): DirectiveName {
  const match = readsVue3(settings) && !directive.argument && /^v-(on|model)-([^_]+)/.exec(name)
  if (!match || variable(camelize(`v-${directive.name}`))) return directive
  const [, base, argument] = match
  if (settings.dialect === 'mixed' && base === 'on' && !isDomEvent(argument)) return directive
  return { ...directive, name: base, argument }
}

function knownAs({ name }: DirectiveName, { vOn, vModel, dialect }: SourceSettings): KnownDirective | undefined {
  const isOff = (name === 'on' && !vOn) || (name === 'model' && !vModel) || (name === 'models' && dialect === 'vue2')
  return isKnownDirective(name) && !isOff ? name : undefined
}

export function lowerWritten(source: t.JSXAttribute, element: t.JSXElement, context: Context): Written {
  const name = attributeName(source)
  const spelt = splitDirective(name)
  const value = lowerValue(source, context)
  const bound = !!source.value && source.value.type !== 'StringLiteral'
  const directive = spelt && withDashedArgument(name, spelt, context)
  const isCustomElse = context.followsCustomIf && (directive?.name === 'else' || directive?.name === 'else-if')
  const known = directive && !isCustomElse ? knownAs(directive, context.settings) : undefined
  const flaw = directive && known && flawOf(known, { directive, value, bound }, element)
  // In a form that Hewn does not have, its own addition is what it is to Vue's plugin: a custom directive.
  const isCustom = flaw && !isInVuesPlugin(flaw.of, directive, context.settings)
  return { source, name, value, bound, directive, known: isCustom ? undefined : known, flaw }
}

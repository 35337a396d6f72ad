import type * as t from '@babel/types'
import { camelize } from '@hewn/vue-jsx/names'
import type { Directive } from '../ir/index.js'
import { readsVue2 } from '../options.js'
import { string } from '../syntax/build.js'
import type { Context } from './context.js'
import type { WrittenDirective } from './written.js'

export type Parts = Pick<Directive, 'value' | 'argument' | 'modifiers'>

const stringsOf = (node: t.Node | null | undefined): string[] =>
  node?.type === 'ArrayExpression'
    ? node.elements.flatMap((item) => (item?.type === 'StringLiteral' ? [item.value] : []))
    : []

/** The argument and the modifiers as the attribute's name spells them. */
export const namedParts = ({ directive }: WrittenDirective, value: t.Expression | undefined): Parts => ({
  value,
  argument: directive.argument ? string(directive.argument) : undefined,
  modifiers: directive.modifiers,
})

/** Also reads Vue 3's array form, `[value, argument?, [modifiers]?]`. */
export function arrayParts(written: WrittenDirective, value: t.Expression | undefined): Parts {
  const named = namedParts(written, value)
  const [first, second, third] = value?.type === 'ArrayExpression' ? value.elements : []
  if (!first || first.type === 'SpreadElement' || second?.type === 'SpreadElement') return named
  const hasArgument = second && second.type !== 'ArrayExpression'
  return {
    value: first,
    argument: named.argument ?? (hasArgument && second.type !== 'NullLiteral' ? second : undefined),
    modifiers: [...named.modifiers, ...stringsOf(hasArgument ? third : second)],
  }
}

/** A directive of the user's, or `v-show`. */
export function lowerDirective(written: WrittenDirective, { settings, variable }: Context): Directive {
  const { source, directive, value } = written
  const readParts = readsVue2(settings) ? namedParts : arrayParts
  return {
    kind: 'directive',
    name: directive.name,
    variable: variable(camelize(`v-${directive.name}`)),
    ...readParts(written, value?.node),
    source,
    comments: source.leadingComments,
  }
}

import type * as t from '@babel/types'
import type { DirectiveName } from '@hewn/vue-jsx/names'
import { at, string } from '../emit/nodes.js'
import type { Tag } from '../ir.js'
import type { Site } from '../unit.js'
import { cleanText } from './text.js'

/** An attribute as it stands in the source. */
export interface Written {
  readonly site: Site
  readonly tag: Tag
  readonly source: t.JSXAttribute
  readonly name: string
  readonly value: t.Expression | undefined
  readonly bound: boolean
}

export interface WrittenDirective extends Written {
  readonly directive: DirectiveName
}

export const attributeName = ({ name }: t.JSXAttribute): string =>
  name.type === 'JSXIdentifier' ? name.name : `${name.namespace.name}:${name.name.name}`

function valueOf({ value }: t.JSXAttribute): t.Expression | undefined {
  if (value?.type === 'JSXExpressionContainer') return value.expression as t.Expression
  if (value?.type !== 'StringLiteral') return value ?? undefined
  // A new node, because the raw text of a JSX string is not JavaScript. `&#10;` is no line of the source.
  const spansLines = /[\r\n]/.test((value.extra?.raw as string | undefined) ?? value.value)
  return at(string(spansLines ? cleanText(value.value) : value.value), value)
}

export const read = (source: t.JSXAttribute, tag: Tag, site: Site): Written => ({
  site,
  tag,
  source,
  name: attributeName(source),
  value: valueOf(source),
  bound: !!source.value && source.value.type !== 'StringLiteral',
})

/** The value of a directive that must have one in braces. */
export function requireValue(
  { site, source, value, bound, directive }: WrittenDirective,
  example: string,
): t.Expression {
  return value && bound ? value : site.unit.fail(source, 'missing-value', `v-${directive.name}`, example)
}

/** Refuses an argument or a modifier that would have no effect. */
export function refuseSuffixes({ site, source, directive }: WrittenDirective, allowed: readonly string[] = []): void {
  const suffix = directive.argument ?? directive.modifiers.find((modifier) => !allowed.includes(modifier))
  if (suffix) site.unit.fail(source.name, 'unexpected-suffix', `v-${directive.name}`, suffix)
}

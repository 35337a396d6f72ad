import type * as t from '@babel/types'
import { string } from '../emit/nodes.js'
import type { Directive } from '../ir.js'
import type { Settings } from '@hewn/compiler'
import type { WrittenDirective } from './written.js'

export type Parts = Pick<Directive, 'value' | 'argument' | 'modifiers'>

/** Whether the source is read as Vue 2 JSX, whichever Vue it will run on. */
export const readsVue2 = ({ vue, vue2Syntax }: Settings): boolean => vue === 2 || vue2Syntax

const stringsOf = (node: t.Node | null | undefined): string[] =>
  node?.type === 'ArrayExpression'
    ? node.elements.flatMap((item) => (item?.type === 'StringLiteral' ? [item.value] : []))
    : []

/** Reads `value`, or Vue 3's array form `[value, argument?, [modifiers]?]`. */
export function parseParts(
  { directive }: WrittenDirective,
  value: t.Expression | undefined,
  hasArrayForm: boolean,
): Parts {
  const argument = directive.argument ? string(directive.argument) : undefined
  const [first, second, third] = hasArrayForm && value?.type === 'ArrayExpression' ? value.elements : []
  if (!first || first.type === 'SpreadElement' || second?.type === 'SpreadElement') {
    return { value, argument, modifiers: directive.modifiers }
  }
  const hasArgument = second && second.type !== 'ArrayExpression'
  return {
    value: first,
    argument: argument ?? (hasArgument && second.type !== 'NullLiteral' ? second : undefined),
    modifiers: [...directive.modifiers, ...stringsOf(hasArgument ? third : second)],
  }
}

export function parseDirective(written: WrittenDirective): Directive {
  const { site, source, directive, value } = written
  if (!directive.name) site.unit.fail(source.name, 'missing-name', written.name, 'v-focus')
  const parts = parseParts(written, value, !readsVue2(site.unit.settings))
  return { kind: 'directive', name: directive.name, ...parts, source, comments: source.leadingComments }
}

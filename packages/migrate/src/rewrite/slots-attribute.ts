// Adds members to an element's `v-slots`, laid out as the element is.
import type * as t from '@babel/types'
import type { Element } from '@hewn/compiler-core/ir/index'
import { joined, type Code } from './code.js'
import type { Migration } from './migration.js'
import { spanOf } from './rewriter.js'

/** Puts the members ahead of the slots that the element is given, or else in an attribute of their own. */
export function addMembers(
  element: Element,
  given: t.Node | undefined,
  makeMembers: (indent: string) => Code[],
  migration: Migration,
): void {
  const { layout } = migration
  const { source } = element
  const last =
    source.openingElement.attributes.at(-1) ?? source.openingElement.typeParameters ?? source.openingElement.name
  const anchor = given ?? last
  const isOwnLine =
    !given &&
    layout.startsLine(last.start as number) &&
    last.type.startsWith('JSX') &&
    last !== source.openingElement.name
  const outer = layout.indentAt(anchor.start as number)
  const isLong = layout.spansLines(spanOf(source))
  const members = makeMembers(outer + layout.step)
  const [open, between, close] = isLong
    ? [layout.lineEnd + outer + layout.step, `,${layout.lineEnd}${outer}${layout.step}`, `,${layout.lineEnd}${outer}`]
    : [' ', ', ', ' ']
  const list = [open, ...joined(members, between)]
  const span = spanOf(anchor)
  if (!given) {
    const attribute = [isOwnLine ? layout.lineEnd + outer : ' ', 'v-slots={{', ...list, close, '}}']
    migration.write({ start: span.end, end: span.end }, attribute)
  } else if (given.type === 'ObjectExpression') {
    const brace = { start: span.start, end: span.start + '{'.length }
    migration.write(brace, ['{', ...list, /\s/.test(layout.text[brace.end]) ? ',' : ', '])
  } else migration.write(span, ['{', ...list, between, '...', span, close, '}'])
}

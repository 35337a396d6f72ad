// Writes entries in the place of an attribute or a property, with the comments that stood between their parts.
import type * as t from '@babel/types'
import { isValidIdentifier } from '@hewn/compiler-core/syntax/names'
import { keyName } from '@hewn/compiler-core/syntax/nodes'
import { item, type Code } from './code.js'
import { isCode, type Entry, type Prop } from './entry.js'
import type { Layout } from './layout.js'
import type { Migration } from './migration.js'
import { isAttributeName } from './names.js'
import { holds, spanOf, type Span } from './rewriter.js'

/** These read otherwise in a JSX string than in JavaScript's. */
const UNLIKE_IN_JSX = /[\\&\r\n\t]/

const rawOf = (node: t.Node, { text }: Layout): string => text.slice(node.start as number, node.end as number)

/** The value as JavaScript. */
export function codeOf({ value, source }: Prop, layout: Layout): Code {
  if (!value) return ['true']
  if (isCode(value)) return value
  const isJsxString = source.type === 'JSXAttribute' && source.value?.type === 'StringLiteral'
  return isJsxString && value.type === 'StringLiteral' ? [layout.quote(value.value)] : item(value)
}

export const keyOf = (name: string, layout: Layout): string =>
  isValidIdentifier(name, false) ? name : layout.quote(name)

/** `.name`, or `['a-b']`. */
export const memberCode = (name: string, layout: Layout, isOptional = false): string =>
  isValidIdentifier(name, false)
    ? `${isOptional ? '?' : ''}.${name}`
    : `${isOptional ? '?.' : ''}[${layout.quote(name)}]`

function asProperty(entry: Entry, layout: Layout): Code {
  if (entry.kind === 'spread') return ['...', ...entry.code]
  const { name, source, value } = entry
  const isShorthand =
    source.type === 'ObjectProperty' && source.shorthand && value === source.value && keyName(source) === name
  return isShorthand
    ? [{ ...spanOf(source), isProperty: true }]
    : [`${keyOf(name, layout)}: `, ...codeOf(entry, layout)]
}

/** As an attribute, `on:click` is also one of Vue 2's spellings for a component's own event. */
export const fitsAttribute = ({ name, group }: Prop): boolean =>
  isAttributeName(name) && !(group === 'nativeOn' && name.startsWith('on:'))

export function asAttribute(entry: Entry, layout: Layout): Code {
  if (entry.kind === 'spread') return ['{', ...asProperty(entry, layout), '}']
  const { name, value } = entry
  if (!fitsAttribute(entry)) return ['{...{ ', ...asProperty(entry, layout), ' }}']
  const isText = value && !isCode(value) && value.type === 'StringLiteral' && !UNLIKE_IN_JSX.test(rawOf(value, layout))
  return isText ? [`${name}=`, spanOf(value)] : [`${name}={`, ...codeOf(entry, layout), '}']
}

const FORMS = {
  attribute: { print: asAttribute, comma: '' },
  property: { print: asProperty, comma: ',' },
}

const isPiece = (part: Code[number]): part is Span => typeof part !== 'string' && 'start' in part

export const piecesOf = (code: Code): Span[] => code.filter(isPiece)

/** `node` is an attribute or a property. `moved` is the parts of it that are written elsewhere, with their comments. */
export function writeEntries(
  node: t.Node,
  entries: readonly Entry[],
  migration: Migration,
  moved: readonly Span[] = [],
): void {
  const { layout } = migration
  const { print, comma } = FORMS[node.type.startsWith('JSX') ? 'attribute' : 'property']
  const own = spanOf(node)
  // The comma after a property must come before a comment that ends its line.
  const lastComma = comma && layout.text[own.end] === comma ? comma : ''
  const span = { ...own, end: own.end + lastComma.length }
  const items = entries.map((entry) => ({ ...spanOf(entry.source), code: print(entry, layout) }))
  const pieces = [...moved, ...items.flatMap(({ code }) => piecesOf(code))]
  const inPieces = new Set(pieces.flatMap((piece) => (holds(span, piece) ? layout.commentsIn(piece) : [])))
  const comments = layout.commentsIn(span).filter((comment) => !inPieces.has(comment))
  if (items.length + comments.length === 0) return migration.replace(node, layout.withSpaceBefore(span), [])

  const firstIndent = layout.indentAt(span.start)
  const indent = layout.startsLine(span.start) ? firstIndent : firstIndent + layout.step
  const newLine = layout.lineEnd + indent
  const separator = layout.spansLines(span) ? newLine : ' '
  const written: Code[number][] = []
  let next = 0
  /** A comment stays above the entry that followed it, or at the end of the line that it ended. */
  function addComments(before: number, after: number | undefined): void {
    for (; next < comments.length && (comments[next].start as number) < before; next++) {
      const comment = spanOf(comments[next])
      const endsLine = after !== undefined && !layout.spansLines({ start: after, end: comment.start })
      written.push(written.length === 0 ? '' : endsLine ? ' ' : separator, comment)
    }
  }
  items.forEach(({ end, code }, index) => {
    addComments(end, items[index - 1]?.end)
    const ownIndent = written.length === 0 ? firstIndent : indent
    if (written.length > 0) written.push(separator)
    written.push(...code.map((part) => (isPiece(part) && holds(span, part) ? layout.movedTo(part, ownIndent) : part)))
    written.push(index < items.length - 1 ? comma : lastComma)
  })
  const countBefore = next
  addComments(Infinity, items.at(-1)?.end)
  const endsInComment = next > countBefore && comments[next - 1].type === 'CommentLine'
  if (endsInComment && !layout.endsLine(span.end)) written.push(newLine)
  migration.replace(node, span, written)
}

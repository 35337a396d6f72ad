// Differences in how spreads are merged.
import type * as t from '@babel/types'
import { isListenerGroup, sortName } from '@hewn/language'
import { inlineGroups } from '@hewn/compiler-core/analyze/data-groups'
import type { Element } from '@hewn/compiler-core/ir/index'
import { isMember, isText, keyName } from '@hewn/compiler-core/syntax/nodes'
import { memoize } from '@hewn/compiler-core/memoize'
import type { Values } from '../values.js'
import type { Context } from './messages.js'
import { CALLBACK_GROUPS, inGroup, isMerged, keyedPieces, piecesOf, type Piece } from './pieces.js'

const REPLACED_GROUPS = ['scopedSlots', 'staticStyle']
const FLAT_OBJECTS = ['$attrs', '$props', 'attrs', 'props']

/** Keys that stay vnode data under `flatSpread`, though an attribute of that name would not be. */
const OTHER_DATA_KEYS = ['is', 'directives', 'model']

function isCoveredBy(earlier: t.Node, later: t.Node, values: Values): boolean {
  const [{ known, opaque }, replacing] = [values.entriesOf(earlier), values.entriesOf(later).known]
  return opaque.length === 0 && known.size <= replacing.size && [...known.keys()].every((key) => replacing.has(key))
}

function compareReplaced(pieces: readonly Piece[], group: string, { values, report }: Context): void {
  inGroup(pieces, group).forEach((piece, index, all) => {
    const earlier = index > 0 ? all[index - 1] : undefined
    if (earlier && !isCoveredBy(earlier.value, piece.value, values)) report(piece.source, 'spread-merged', group)
  })
}

function compareStyles(pieces: readonly Piece[], { values, report }: Context): void {
  const styles = inGroup(pieces, 'style')
  if (styles.at(0)?.part === styles.at(-1)?.part) return
  const isStyleText = (node: t.Node): boolean =>
    node.type === 'StringLiteral' ? node.value !== '' : isText(node) || node.type === 'BinaryExpression'
  for (const { value, source } of styles) if (values.mayBe(value, isStyleText)) report(source, 'style-string')
}

function compareMissing(pieces: readonly Piece[], group: string, context: Context): void {
  const firstParts = new Map<string, number>()
  for (const { key, value, part, source } of keyedPieces(pieces, group, context)) {
    const firstPart = firstParts.get(key) ?? part
    if (!context.values.mayBeMissing(value)) firstParts.set(key, firstPart)
    else if (firstPart < part) context.report(source, 'missing-listener', key)
  }
}

export const isEntryOfListeners = (value: t.Node, values: Values): boolean =>
  values.mayBe(value, (node) => isMember(node) && values.mayBeNamed(node.object, ['$listeners']))

function compareWrapped(pieces: readonly Piece[], group: string, context: Context): void {
  const { values, report } = context
  for (const { key, value, source } of inGroup(pieces, group)) {
    const objects = key === undefined ? values.entriesOf(value).opaque : []
    if (objects.some((one) => keyName(one) === '$listeners')) report(source, 'listener-wrapped')
  }
  for (const { value, source } of keyedPieces(pieces, group, context))
    if (isEntryOfListeners(value, values)) report(source, 'listener-wrapped')
}

/** Under `mergeListeners`. An object that shows no keys may hold any. */
function compareInline(pieces: readonly Piece[], group: string, context: Context): void {
  const own = inGroup(pieces, group).filter(({ form }) => form !== 'merged')
  own.forEach(({ form, value, part, source }, index) => {
    const hasNeighbour = own[index - 1]?.part === part || own[index + 1]?.part === part
    const isOpaque = form === 'inline' && context.values.entriesOf(value).opaque.length > 0
    if (hasNeighbour && isOpaque) context.report(source, 'listeners-merged')
  })
  const seen = new Map<string, Piece>()
  for (const piece of keyedPieces(own, group, context)) {
    const earlier = seen.get(piece.key)
    const inline = earlier?.part === piece.part ? [piece, earlier].find(({ form }) => form === 'inline') : undefined
    if (inline) context.report(inline.source, 'listeners-merged')
    seen.set(piece.key, piece)
  }
}

export function compareMerging(element: Element, context: Context): void {
  const { mergeListeners } = context.settings
  const merges = element.attributes.some((one) => {
    if (one.kind === 'spread') return mergeListeners || isMerged(one)
    return one.kind === 'plain' && isMerged(one)
  })
  const pieces = piecesOf(element, context)
  for (const group of REPLACED_GROUPS) compareReplaced(pieces, group, context)
  if (!merges) return
  compareStyles(pieces, context)
  for (const group of CALLBACK_GROUPS) {
    if (mergeListeners) compareInline(pieces, group, context)
    if (!isListenerGroup(group)) continue
    compareMissing(pieces, group, context)
    compareWrapped(pieces, group, context)
  }
}

const firstFlatKey = memoize((known: ReadonlyMap<string, t.Node>): string | undefined =>
  [...known.keys()].find((key) => sortName(key, null)[0] !== '' && !OTHER_DATA_KEYS.includes(key)),
)

export function compareFlatSpreads({ attributes }: Element, { settings, values, report }: Context): void {
  if (!settings.flatSpread) return
  for (const one of attributes) {
    if (one.kind !== 'spread' || inlineGroups(one.value)) continue
    const { known, opaque } = values.entriesOf(one.value.node)
    const key = firstFlatKey(known)
    const flat = opaque.map(keyName).find((name) => FLAT_OBJECTS.includes(name ?? ''))
    if (key !== undefined) report(one.source, 'flat-spread', `\`${key}\``)
    else if (flat) report(one.source, 'flat-spread', `each key of \`${flat}\``)
  }
}

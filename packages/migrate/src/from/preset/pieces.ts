// The statically known parts of an element's data object, in the order in which the preset merged them.
import type * as t from '@babel/types'
import { listenerPlace } from '@hewn/language'
import { GROUPS, inlineGroups, placeOf } from '@hewn/compiler-core/analyze/data-groups'
import { modifiersOf } from '@hewn/compiler-core/analyze/props'
import type { Element, Plain, Spread } from '@hewn/compiler-core/ir/index'
import { memoize } from '@hewn/compiler-core/memoize'
import type { Context } from './messages.js'
import { oldListeners } from './names.js'

export interface Piece {
  /** A key of the data object. */
  readonly group: string
  /** With none, the value is the whole group. */
  readonly key?: string
  readonly value: t.Node
  /** The attribute that it comes from. */
  readonly source: t.Node
  /** `inline` is `{...{ on }}`, which is spread among the attributes. Any other spread is `merged`. */
  readonly form: 'attribute' | 'inline' | 'merged'
  /** Which of the merged objects it is in. */
  readonly part: number
  /** The object in a spread that holds it. */
  readonly holder?: t.Node
}

type PieceWithoutPart = Omit<Piece, 'part'>

export const CALLBACK_GROUPS = ['on', 'nativeOn', 'hook']

const MERGED_KEYS = [...GROUPS, 'style', 'staticStyle', 'scopedSlots']

/** Whether the preset merged it as an object of its own. */
export function isMerged(attribute: Plain | Spread): boolean {
  return attribute.kind === 'spread'
    ? !inlineGroups(attribute.value)
    : attribute.bound && GROUPS.includes(attribute.name)
}

function ofPlain(attribute: Plain, element: Element): PieceWithoutPart[] {
  const destination = placeOf(attribute, element)
  if (!destination) return []
  const form = isMerged(attribute) ? 'merged' : 'attribute'
  return [
    {
      ...(destination.group ? destination : { group: destination.key }),
      value: attribute.value.node,
      source: attribute.source,
      form,
    },
  ]
}

function ofSpread({ value: spread, source }: Spread, { values }: Context): PieceWithoutPart[] {
  const inline = inlineGroups(spread)
  if (inline) return inline.map(({ key, value }) => ({ group: key, value, source, form: 'inline' }))
  const { known } = values.entriesOf(spread.node)
  return MERGED_KEYS.flatMap((group) => {
    const value = known.get(group)
    return value ? { group, value, source, form: 'merged', holder: spread.node } : []
  })
}

export const piecesOf = memoize((element: Element, context: Context): readonly Piece[] => {
  const pieces: Piece[] = []
  let part = 0
  for (const attribute of element.attributes) {
    if (attribute.kind !== 'plain' && attribute.kind !== 'spread') continue
    const step = Number(isMerged(attribute))
    const found = attribute.kind === 'plain' ? ofPlain(attribute, element) : ofSpread(attribute, context)
    for (const piece of found) pieces.push({ ...piece, part: part + step })
    part += 2 * step
  }
  for (const listener of oldListeners(element)) {
    const [group, key] = listenerPlace(modifiersOf(listener))
    const { source } = listener
    // With modifiers, the value is a function of the compiler's.
    const value = listener.modifiers.length === 0 && listener.handler ? listener.handler.node : source
    pieces.push({ group, key, value, source, form: 'attribute', part })
  }
  return pieces
})

export const inGroup = (pieces: readonly Piece[], name: string): Piece[] => pieces.filter(({ group }) => group === name)

/** The entries of one group that the source shows, each as a piece with its key. */
export function keyedPieces(pieces: readonly Piece[], group: string, { values }: Context): (Piece & { key: string })[] {
  return pieces.flatMap((piece) => {
    if (piece.group !== group) return []
    if (piece.key !== undefined) return { ...piece, key: piece.key }
    return [...values.entriesOf(piece.value).known].map(([key, value]) => ({ ...piece, key, value }))
  })
}

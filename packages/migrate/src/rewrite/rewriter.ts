// Changes spans of a text. A change may hold other spans of it, with the changes that are in those.
import type * as t from '@babel/types'
import { countWhile } from '@hewn/compiler-core/sorted'

export interface Span {
  readonly start: number
  readonly end: number
}

/** A span of the source that is moved elsewhere. */
export interface Piece extends Span {
  /** How much indentation its later lines lose. */
  readonly dedent?: number
  /** It is a shorthand property, and not only the value of that. */
  readonly isProperty?: boolean
}

interface Change extends Span {
  readonly parts: readonly (string | Piece)[]
  /** It only removes the span, which another change inserts elsewhere. */
  readonly isMove?: boolean
  /** It gives a shorthand property its key, which the value must not take along when it moves. */
  readonly addsKey?: boolean
}

export interface Rewritten {
  readonly code: string
  /** Where each watched position is in the code. */
  readonly moved: ReadonlyMap<number, number>
}

export const spanOf = ({ start, end }: t.Node | t.Comment): Span => ({ start: start as number, end: end as number })

export const holds = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end

const dedented = (text: string, count: number): string =>
  count > 0 ? text.replace(new RegExp(`(\\r?\\n)[ \\t]{0,${count}}`, 'g'), '$1') : text

export class Rewriter {
  private readonly changes: Change[] = []

  constructor(private readonly text: string) {}

  /** If two changes have the same span, the later wraps the earlier. */
  replace({ start, end }: Span, parts: readonly (string | Piece)[]): void {
    this.changes.push({ start, end, parts })
  }

  /** The span can still be a piece of another change. */
  remove({ start, end }: Span, leaving: string): void {
    this.changes.push({ start, end, parts: [leaving], isMove: true })
  }

  addKey(value: Span, key: string): void {
    this.changes.push({ ...value, parts: [`${key}: `, value], addsKey: true })
  }

  /** `watched` is positions in the old text, in order. One that is rewritten goes to the start of what replaces it. */
  finish(watched: readonly number[]): Rewritten {
    const { text } = this
    const isInsertion = ({ start, end }: Span): number => Number(start === end)
    const changes = [...this.changes]
      .reverse()
      .sort((a, b) => a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end)
    const open = new Set<Change>()
    const moved = new Map<number, number>()
    let code = ''

    const watchedIn = ({ start, end }: Span): number[] =>
      watched.slice(...[start, end].map((limit) => countWhile(watched, (position) => position < limit)))

    function copy(span: Span, dedent: number): void {
      let { start } = span
      for (const position of watchedIn(span)) {
        code += dedented(text.slice(start, position), dedent)
        moved.set(position, code.length)
        start = position
      }
      code += dedented(text.slice(start, span.end), dedent)
    }

    function apply(change: Change, dedent: number): void {
      for (const position of watchedIn(change))
        if (!change.isMove || !moved.has(position)) moved.set(position, code.length)
      open.add(change)
      for (const part of change.parts) {
        if (typeof part === 'string') code += dedented(part, dedent)
        else write(part, dedent + Math.max(0, part.dedent ?? 0))
      }
      open.delete(change)
    }

    function write(span: Piece, dedent: number): void {
      let position = span.start
      let index = countWhile(changes, ({ start }) => start < span.start)
      for (; index < changes.length && changes[index].start < span.end; index++) {
        const change = changes[index]
        const isMoved = (change.isMove || (change.addsKey && !span.isProperty)) && holds(change, span)
        if (change.start < position || change.end > span.end || isMoved || open.has(change)) continue
        copy({ start: position, end: change.start }, dedent)
        apply(change, dedent)
        position = change.end
      }
      copy({ start: position, end: span.end }, dedent)
    }

    // One past the end, so that an insertion there counts as inside.
    write({ start: 0, end: text.length + 1 }, 0)
    return { code, moved }
  }
}

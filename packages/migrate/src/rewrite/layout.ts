// How the file is written: its line ends, its indentation, its quotes and its comments.
import type * as t from '@babel/types'
import { walk } from '@hewn/compiler-core/syntax/walk'
import { lineStartsOf } from '@hewn/compiler/findings'
import type { Source } from '@hewn/compiler/read'
import { countWhile } from '@hewn/compiler-core/sorted'
import { spanOf, type Piece, type Span } from './rewriter.js'

const LINE_BREAK = /[\r\n]/

export class Layout {
  readonly text: string
  readonly lineEnd: string
  /** One level of indentation. */
  readonly step: string
  /** That of the outermost statements, which a `.vue` file may indent. */
  readonly baseIndent: string
  readonly semicolon: string
  private readonly comments: readonly t.Comment[]
  private readonly lineStarts: readonly number[]
  /** Where a comment or a string runs over several lines, whose indentation is then part of it. */
  private readonly verbatim: readonly number[]
  private quoteMark: string | undefined

  constructor(
    { text, tree, comments }: Source,
    readonly isTypeScript: boolean,
  ) {
    this.text = text
    this.comments = comments
    this.lineEnd = /\r?\n/.exec(text)?.[0] ?? '\n'
    this.lineStarts = lineStartsOf(text, /\n/g)
    // The first line that is deeper than the line which opens a block.
    this.step = /^([ \t]*)[^ \t\r\n*/][^\r\n]*[{([]\r?\n\1([ \t]+)/m.exec(text)?.[2] ?? '  '
    const { body } = tree.program
    const start = body[0]?.start ?? 0
    this.baseIndent = this.startsLine(start) ? this.indentAt(start) : ''
    this.semicolon = body.some(({ end }) => text[(end as number) - 1] === ';') ? ';' : ''
    const texts: (t.Node | t.Comment)[] = [...comments]
    walk(tree.program, (node, parent) => {
      const isString = node.type === 'StringLiteral' && parent?.type !== 'JSXAttribute'
      if (isString) this.quoteMark ??= text[node.start as number]
      if (isString || node.type === 'TemplateElement') texts.push(node)
    })
    const spans = texts.map(spanOf).filter((span) => this.spansLines(span))
    this.verbatim = spans.map(({ start }) => start).sort((a, b) => a - b)
  }

  /** A parameter that has no better type. */
  untyped(name: string): string {
    return this.isTypeScript ? `${name}: any` : name
  }

  /** A string, in the file's own quotes. */
  quote(value: string): string {
    const doubled = JSON.stringify(value)
    return this.quoteMark === '"' || /["']/.test(value) ? doubled : `'${doubled.slice(1, -1)}'`
  }

  private lineOf(position: number): number {
    return countWhile(this.lineStarts, (start) => start <= position) - 1
  }

  spansLines({ start, end }: Span): boolean {
    return this.lineOf(start) !== this.lineOf(end)
  }

  /** The indentation of the line that holds the position. */
  indentAt(position: number): string {
    const start = this.lineStarts[this.lineOf(position)]
    let end = start
    while (this.text[end] === ' ' || this.text[end] === '\t') end++
    return this.text.slice(start, end)
  }

  startsLine(position: number): boolean {
    return this.lineStarts[this.lineOf(position)] + this.indentAt(position).length === position
  }

  endsLine(position: number): boolean {
    const next = this.lineStarts[this.lineOf(position) + 1]
    return next !== undefined && this.text.slice(position, next).trim() === ''
  }

  commentsIn({ start, end }: Span): readonly t.Comment[] {
    const before = (position: number): number => countWhile(this.comments, (one) => (one.start as number) < position)
    return this.comments.slice(before(start), before(end))
  }

  /** The span with the white space before it, unless that ends a comment. */
  withSpaceBefore({ start, end }: Span): Span {
    let first = start
    while (/\s/.test(this.text[first - 1] ?? '')) first--
    const previous = this.comments[countWhile(this.comments, (one) => (one.start as number) < first) - 1]
    const endsComment = previous?.type === 'CommentLine' && (previous.end as number) >= first
    return { start: endsComment && LINE_BREAK.test(this.text.slice(first, start)) ? start : first, end }
  }

  /** The span, re-indented for a line with this indentation. */
  movedTo(span: Span, indent: string): Piece {
    const next = this.verbatim[countWhile(this.verbatim, (position) => position < span.start)]
    return { ...span, dedent: next < span.end ? 0 : this.indentAt(span.start).length - indent.length }
  }
}

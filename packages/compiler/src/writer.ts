// Generated code reorders, nests and repeats the user's expressions. `magic-string` can move a range only once, and
// cannot map generated text to its JSX, so this copies ranges by itself.
import type * as t from '@babel/types'
import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec'
import { countWhile } from '@hewn/compiler-core/sorted'

export interface SourceMap {
  version: 3
  sources: string[]
  sourcesContent: string[]
  names: string[]
  mappings: string
}

type Position = t.SourceLocation['start']

const LINE_END = /\r\n?|[\n\u2028\u2029]/g
const SPACE = ' '.charCodeAt(0)

/** By character code. Anything past the table counts as a letter. */
const IS_PUNCTUATION = Array.from({ length: 128 }, (_, code) => !/[\w$]/.test(String.fromCharCode(code)))

/** Builds the output from left to right, out of new text and ranges of the source, and notes where each came from. */
export class Writer {
  text = ''
  /** Counted from 0. */
  private line = 0
  private lineStart = 0
  private readonly sourceLineStarts = [0]

  constructor(
    private readonly source: string,
    /** A list for each line of the output. Absent if no map is wanted. */
    private readonly segments: SourceMapSegment[][] | undefined,
  ) {
    for (LINE_END.lastIndex = 0; LINE_END.test(source);) this.sourceLineStarts.push(LINE_END.lastIndex)
    segments?.push([])
  }

  /** The text must not hold a line end. */
  write(text: string): void {
    this.text += text
  }

  /** Maps the text that is written next to this source position. */
  mark({ line, column }: Position): void {
    this.addSegment(this.text.length - this.lineStart, line - 1, column)
  }

  endLine(): void {
    this.text += '\n'
    this.startLine(this.text.length)
  }

  /** Moves down to a line of the source, if it is still ahead. Gives whether it moved. */
  catchUp({ line, column }: Position): boolean {
    if (this.line >= line - 1) return false
    while (this.line < line - 1) this.endLine()
    this.text += ' '.repeat(column)
    return true
  }

  copy(start: number, end: number): void {
    const starts = this.sourceLineStarts
    const shift = this.text.length - start
    this.text += this.source.slice(start, end)
    for (let line = this.sourceLineAt(start), from = start; from < end; line++) {
      const next = starts[line + 1] ?? Infinity
      if (this.segments) this.markTokens(from, Math.min(next, end), line, shift)
      if (next <= end) this.startLine(next + shift)
      from = next
    }
  }

  map(filename: string): SourceMap | null {
    if (!this.segments) return null
    return {
      version: 3,
      sources: [filename],
      sourcesContent: [this.source],
      names: [],
      mappings: encode(this.segments),
    }
  }

  /** A later tool maps its own tokens to ours, so each word and each punctuation mark needs a segment. */
  private markTokens(start: number, end: number, line: number, shift: number): void {
    const sourceLineStart = this.sourceLineStarts[line]
    let isInWord = false
    for (let index = start; index < end; index++) {
      const code = this.source.charCodeAt(index)
      const isLetter: boolean = code >= IS_PUNCTUATION.length || !IS_PUNCTUATION[code]
      if (code > SPACE && !(isLetter && isInWord))
        this.addSegment(index + shift - this.lineStart, line, index - sourceLineStart)
      isInWord = isLetter
    }
  }

  /** A later segment for the same column is more precise, and replaces the earlier. */
  private addSegment(column: number, sourceLine: number, sourceColumn: number): void {
    const segments = this.segments?.[this.line]
    if (!segments) return
    if (segments.length > 0 && segments[segments.length - 1][0] === column) segments.pop()
    segments.push([column, 0, sourceLine, sourceColumn])
  }

  private startLine(offset: number): void {
    this.line++
    this.lineStart = offset
    this.segments?.push([])
  }

  private sourceLineAt(offset: number): number {
    return countWhile(this.sourceLineStarts, (start) => start <= offset) - 1
  }
}

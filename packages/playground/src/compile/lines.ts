import { lineStartsOf, type Position } from '@hewn/compiler/findings'
import { countWhile } from '@hewn/compiler-core/sorted'
import type { Place, Range } from '../problem.js'

/** Turns positions in a text into offsets and places. JavaScript has two line ends that the editor does not. */
export class Lines {
  private readonly ofParser: number[]
  private readonly ofEditor: number[]

  constructor(private readonly text: string) {
    this.ofParser = lineStartsOf(text)
    this.ofEditor = lineStartsOf(text, /\n/g)
  }

  offsetOf({ line, column }: Position): number {
    return Math.min((this.ofParser[line - 1] ?? Infinity) + column, this.text.length)
  }

  placeOfRange(range: Range): Place {
    return { line: countWhile(this.ofEditor, (start) => start <= range[0]), range }
  }

  /** With no end, it is the word or the character at the start. */
  placeOf(start: Position, end?: Position): Place {
    const from = this.offsetOf(start)
    const token = /[\w$]+|.?/y
    token.lastIndex = from
    return this.placeOfRange([from, end ? this.offsetOf(end) : from + (token.exec(this.text)?.[0].length ?? 0)])
  }
}

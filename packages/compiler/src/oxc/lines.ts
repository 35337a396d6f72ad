// Oxc gives only offsets. Few nodes are ever asked for their line, so each works it out on demand.
import { countWhile } from '@hewn/compiler-core/sorted'
import { lineStartsOf, type Position } from '../findings.js'

export class Lines {
  private starts: number[] | undefined

  constructor(private readonly source: string) {}

  positionAt(offset: number): Position {
    const starts = (this.starts ??= lineStartsOf(this.source))
    const line = countWhile(starts, (start) => start <= offset)
    return { line, column: offset - starts[line - 1] }
  }
}

/** The `loc` of a node. */
export class Location {
  constructor(
    private readonly lines: Lines,
    private readonly from: number,
    private readonly to: number,
  ) {}

  get start(): Position {
    return this.lines.positionAt(this.from)
  }

  get end(): Position {
    return this.lines.positionAt(this.to)
  }
}

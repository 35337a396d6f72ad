// Oxc lists the comments of a file, where Babel hangs them on the nodes beside them.
import type * as t from '@babel/types'
import { countWhile } from '@hewn/compiler-core/sorted'

export interface OxcComment {
  readonly type: 'Line' | 'Block'
  readonly value: string
  readonly start: number
  readonly end: number
}

type Comment = t.Comment & { start: number; end: number }

const NOT_SPACE = /\S|$/g

export class Comments {
  readonly all: Comment[]
  /** Each run of comments, by the offset of the code after it. */
  private readonly runs = new Map<number, Comment[]>()

  constructor(comments: readonly OxcComment[], source: string) {
    this.all = comments
      .filter(({ start }) => !source.startsWith('#!', start))
      .map(({ type, value, start, end }) => ({ type: `Comment${type}`, value, start, end }))
    for (const comment of this.all) {
      const run = this.takeBefore(comment.start) ?? []
      run.push(comment)
      NOT_SPACE.lastIndex = comment.end
      this.runs.set((NOT_SPACE.exec(source) as RegExpExecArray).index, run)
    }
  }

  /** Only the first caller gets them, which is the outermost node that starts there. */
  takeBefore(offset: number): Comment[] | undefined {
    const run = this.runs.get(offset)
    if (run) this.runs.delete(offset)
    return run
  }

  within(start: number, end: number): Comment[] {
    const countBefore = (offset: number): number => countWhile(this.all, (comment) => comment.start < offset)
    return this.all.slice(countBefore(start), countBefore(end))
  }
}

export type Range = readonly [from: number, to: number]

export interface Place {
  /** As the editor numbers it. */
  line: number
  range: Range
}

/** Something to tell the user about their source. */
export interface Problem {
  severity: 'error' | 'warning' | 'note'
  message: string
  place?: Place
  /** If it has come more than once. */
  times?: number
}

// Diagnostics as plain data, for whoever called the text host.
import type { Diagnostic } from '../diagnostics.js'

/** Lines count from 1, and columns from 0. */
export interface Position {
  readonly line: number
  readonly column: number
}

export interface Range {
  readonly start: Position
  readonly end: Position
}

export interface Finding {
  readonly severity: Diagnostic['severity']
  readonly code: Diagnostic['code']
  readonly message: string
  readonly loc: Range
}

const plain = ({ line, column }: Position = { line: 1, column: 0 }): Position => ({ line, column })

/** JSX that a Babel plugin has made may have no position. */
export const toFinding = (
  { severity, code, message }: Omit<Finding, 'loc'>,
  loc: Partial<Range> | null | undefined,
): Finding => ({ severity, code, message, loc: { start: plain(loc?.start), end: plain(loc?.end ?? loc?.start) } })

export const inSourceOrder = (findings: readonly Finding[]): Finding[] =>
  [...findings].sort(({ loc: { start: a } }, { loc: { start: b } }) => a.line - b.line || a.column - b.column)

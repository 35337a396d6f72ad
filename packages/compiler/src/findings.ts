// Diagnostics as plain data, for callers of the text transform.
import type * as t from '@babel/types'
import type { Diagnostic } from '@hewn/compiler-core/diagnostics'

/** As the parser counts lines. */
export const LINE_END = /\r\n|[\n\r\u2028\u2029]/g

/** The offset of each line. */
export const lineStartsOf = (text: string, lineEnd = LINE_END): number[] => [
  0,
  ...[...text.matchAll(lineEnd)].map((match) => match.index + match[0].length),
]

/** Lines count from 1, and columns from 0. */
export interface Position {
  readonly line: number
  readonly column: number
}

export interface Range {
  readonly start: Position
  readonly end: Position
}

export interface Finding<Code extends string = Diagnostic['code']> {
  readonly severity: Diagnostic['severity']
  readonly code: Code
  readonly message: string
  readonly loc: Range
}

const plain = ({ line, column }: Position = { line: 1, column: 0 }): Position => ({ line, column })

/** JSX that a Babel plugin has made may have no position. */
export const toFinding = <Code extends string>(
  { severity, code, message }: Omit<Finding<Code>, 'loc'>,
  loc: Partial<Range> | null | undefined,
): Finding<Code> => ({ severity, code, message, loc: { start: plain(loc?.start), end: plain(loc?.end ?? loc?.start) } })

export const inSourceOrder = <Code extends string>(findings: readonly Finding<Code>[]): Finding<Code>[] =>
  [...findings].sort(({ loc: { start: a } }, { loc: { start: b } }) => a.line - b.line || a.column - b.column)

export const toFindings = <Code extends string>(
  diagnostics: readonly (Omit<Finding<Code>, 'loc'> & { readonly node: t.Node })[],
): Finding<Code>[] => inSourceOrder(diagnostics.map((one) => toFinding(one, one.node.loc)))

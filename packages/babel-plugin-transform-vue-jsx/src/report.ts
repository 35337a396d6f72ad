// Hands a file's diagnostics to Babel: warnings as metadata, and errors as one exception.
import type { BabelFile } from '@babel/core'
import type * as t from '@babel/types'
import type { Diagnostic } from '@hewn/compiler-core'

/** An entry of `metadata.hewn.warnings` in Babel's result, or of `errors` on what it throws. */
export interface Reported {
  code: Diagnostic['code']
  message: string
  loc: t.SourceLocation | undefined
}

/** Each frame takes a pass over the whole file. Further errors get one line each. */
const MAX_FRAMES = 10

const toReported = ({ code, message, node }: Diagnostic): Reported => ({ code, message, loc: node.loc ?? undefined })

function inSourceOrder(diagnostics: readonly Diagnostic[], severity: Diagnostic['severity']): Diagnostic[] {
  const start = ({ node }: Diagnostic): { line: number; column: number } => node.loc?.start ?? { line: 0, column: 0 }
  return diagnostics
    .filter((one) => one.severity === severity)
    .sort((a, b) => start(a).line - start(b).line || start(a).column - start(b).column)
}

function inOneLine({ node, message }: Diagnostic, { opts }: BabelFile): string {
  const position = node.loc ? `:${node.loc.start.line}:${node.loc.start.column + 1}` : ''
  return `${opts.filename ?? 'unknown file'}${position}: ${message}`
}

export function recordWarnings(diagnostics: readonly Diagnostic[], file: BabelFile): void {
  const metadata = file.metadata as { hewn?: { warnings: Reported[] } }
  for (const warning of inSourceOrder(diagnostics, 'warning'))
    (metadata.hewn ??= { warnings: [] }).warnings.push(toReported(warning))
}

export function printWarnings(diagnostics: readonly Diagnostic[], file: BabelFile): void {
  for (const warning of inSourceOrder(diagnostics, 'warning')) console.warn(inOneLine(warning, file))
}

/** The exception has the code and location of the first error, and the messages of all. */
export function throwErrors(diagnostics: readonly Diagnostic[], file: BabelFile): void {
  const errors = inSourceOrder(diagnostics, 'error')
  if (errors.length === 0) return
  const framed = errors
    .slice(0, MAX_FRAMES)
    .map(({ node, message }) => file.path.hub.buildError(node, message, Error).message)
  const others = errors.slice(MAX_FRAMES).map((error) => inOneLine(error, file))
  const [{ code, node }] = errors
  throw Object.assign(new SyntaxError([...framed, others.join('\n')].join('\n\n').trimEnd()), {
    code,
    loc: node.loc?.start,
    end: node.loc?.end,
    errors: errors.map(toReported),
  })
}

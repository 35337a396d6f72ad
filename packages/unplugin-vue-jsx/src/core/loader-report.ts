// Hands diagnostics to webpack or Rspack, with their place in the file as it was written.
import type { Finding, Position } from '@hewn/compiler'
import { originalPositionFor, TraceMap, type SourceMapInput } from '@jridgewell/trace-mapping'
import { bytesBefore, linesOf } from './columns.js'

interface RspackDiagnostic {
  message: string
  severity: Finding['severity']
  sourceCode: string
  location: { line: number; column: number; length: number }
}

/** What a loader has as `this`. */
export interface Reporter {
  readonly resourcePath: string
  readonly experiments?: { emitDiagnostic?(diagnostic: RspackDiagnostic): void }
  emitError(error: Error): void
  emitWarning(error: Error): void
}

/** The script of a `.vue` file starts further down in it. */
function origin(start: Position, source: string, earlier: TraceMap | undefined): Position & { text: string } {
  const found = earlier && originalPositionFor(earlier, start)
  const text = earlier?.sourcesContent?.[0]
  return found?.line && text ? { line: found.line, column: found.column, text } : { ...start, text: source }
}

export function reportInLoader(
  diagnostics: readonly Finding[],
  source: string,
  earlierMap: SourceMapInput | undefined,
  loader: Reporter,
): void {
  const earlier = earlierMap && diagnostics.length > 0 ? new TraceMap(earlierMap) : undefined
  for (const { severity, message, loc } of diagnostics) {
    const { line, column, text } = origin(loc.start, source, earlier)
    if (loader.experiments?.emitDiagnostic) {
      const location = { line, column: bytesBefore(column, linesOf(text)[line - 1]), length: 0 }
      loader.experiments.emitDiagnostic({ message, severity, sourceCode: text, location })
      continue
    }
    // webpack would print our stack.
    const error = Object.assign(new Error(`${loader.resourcePath}:${line}:${column + 1}: ${message}`), { stack: '' })
    loader[severity === 'error' ? 'emitError' : 'emitWarning'](error)
  }
}

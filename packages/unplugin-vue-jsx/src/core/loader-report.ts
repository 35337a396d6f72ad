// Hands diagnostics to webpack or Rspack, so that each shows the place as it does for its own.
import type { Finding, Position } from '@hewn/compiler'
import { originalPositionFor, TraceMap, type SourceMapInput } from '@jridgewell/trace-mapping'

interface RspackDiagnostic {
  message: string
  severity: Finding['severity']
  sourceCode: string
  location: { line: number; column: number; length: number }
}

/** What a loader has as `this`. */
export interface Reporter {
  readonly experiments?: { emitDiagnostic?(diagnostic: RspackDiagnostic): void }
  readonly _compiler: { webpack: { WebpackError: new (message: string) => Error } }
  readonly _module: { addError(error: Error): void; addWarning(error: Error): void }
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
      loader.experiments.emitDiagnostic({ message, severity, sourceCode: text, location: { line, column, length: 0 } })
      continue
    }
    const error = new loader._compiler.webpack.WebpackError(message)
    Object.assign(error, { module: loader._module, loc: { start: { line, column } } })
    loader._module[severity === 'error' ? 'addError' : 'addWarning'](error)
  }
}

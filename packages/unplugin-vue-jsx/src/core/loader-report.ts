// Hands diagnostics to webpack or Rspack.
import type { Finding } from '@hewn/compiler'
import { bytesBefore, linesOf } from './columns.js'
import type { Located } from './vue-file.js'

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

export function reportInLoader({ diagnostics, text }: Located, loader: Reporter): void {
  for (const { severity, message, loc } of diagnostics) {
    const { line, column } = loc.start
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

import type { Finding, Position } from '@hewn/compiler'
import type { Module } from './files.js'
import { inWrittenFile } from './vue-file.js'

interface Log {
  message: string
  code: string
  loc?: Position & { file: string }
}

/** What the hooks of Rollup, Rolldown and Vite have as `this`. */
export interface Reporter {
  warn(log: Log, position?: Position): void
  error(log: Log, position?: Position): never
}

const inOneLine = ({ message, loc: { start } }: Finding): string => `${start.line}:${start.column}: ${message}`

/** The bundler adds the file and a frame. It takes only one error, so any others are listed in that. */
export function report(diagnostics: readonly Finding[], reporter: Reporter): void {
  for (const { severity, message, code, loc } of diagnostics)
    if (severity === 'warning') reporter.warn({ message, code }, loc.start)
  const [first, ...others] = diagnostics.filter(({ severity }) => severity === 'error')
  if (!first) return
  reporter.error({ message: [first.message, ...others.map(inOneLine)].join('\n'), code: first.code }, first.loc.start)
}

/** Only Vite's development server traces a position in the script of a `.vue` file back to that file. */
export function reportInBuild(
  diagnostics: readonly Finding[],
  source: string,
  module: Module,
  reporter: Reporter,
): void {
  if (module.kind !== 'vue-script') return report(diagnostics, reporter)
  const withLocation = (log: Log, { line, column }: Position = { line: 1, column: 0 }): Log => ({
    ...log,
    message: `${module.file}:${line}:${column}: ${log.message}`,
    loc: { file: module.file, line, column },
  })
  report(inWrittenFile(diagnostics, source, module).diagnostics, {
    warn: (log, position) => reporter.warn(withLocation(log, position)),
    error: (log, position) => reporter.error(withLocation(log, position)),
  })
}

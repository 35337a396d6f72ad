import type { Finding, Position } from '@hewn/compiler'

/** What the hooks of Rollup, Rolldown and Vite have as `this`. */
export interface Reporter {
  warn(log: { message: string; code: string }, position: Position): void
  error(log: { message: string; code: string }, position: Position): never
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

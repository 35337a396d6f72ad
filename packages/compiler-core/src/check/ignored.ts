// The comment `hewn-ignore code`, which silences a warning.
import type { Diagnostic } from '../diagnostics.js'

const COMMENT = /(?:\/\/|\/\*|<!--)\s*hewn-ignore((?:[ \t,]+[\w-]+)+)/
const STARTS_WITH_COMMENT = /^\s*\{?\s*(\/\/|\/\*|<!--)/

const codesIn = (line = ''): string[] => COMMENT.exec(line)?.[1].split(/[\s,]+/) ?? []

/** Makes a test for the warnings that a comment on their line, or alone on the line above, names. Lines count from 1. */
export function ignoredIn(text: string): (finding: { severity: string; code: string }, line?: number) => boolean {
  const lines = text.includes('hewn-ignore') ? text.split(/\r\n|[\n\r\u2028\u2029]/) : []
  return ({ severity, code }, line = 0) => {
    const above = STARTS_WITH_COMMENT.test(lines[line - 2] ?? '') ? lines[line - 2] : undefined
    return severity === 'warning' && [...codesIn(lines[line - 1]), ...codesIn(above)].includes(code)
  }
}

export function withoutIgnored(diagnostics: readonly Diagnostic[], text: string): Diagnostic[] {
  const isIgnored = ignoredIn(text)
  return diagnostics.filter((one) => !isIgnored(one, one.node.loc?.start.line))
}

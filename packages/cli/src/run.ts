// What both commands do: take the files in turn, print what is found, and set the exit code.
import { readFileSync } from 'node:fs'
import { ignoredIn } from '@hewn/compiler-core/check/ignored'
import { describe } from '@hewn/compiler-core/diagnostics'
import { toFinding, type Finding } from '@hewn/compiler/findings'
import { FAILED } from './exit-codes.js'
import { Progress } from './progress.js'
import type { Reporter } from './reporter.js'

export interface RunArguments {
  readonly options?: string
  readonly format: 'text' | 'json'
  readonly maxWarnings?: number
}

export interface Outcome {
  /** The text that the findings' positions are in. */
  readonly text: string
  readonly findings: readonly Finding<string>[]
}

interface Run {
  readonly files: readonly string[]
  readonly reporter: Reporter
  readonly maxWarnings: number | undefined
  readonly visit: (file: string, bytes: Buffer) => Outcome
}

/** A finding about a file as a whole. */
export const fileError = (code: 'unreadable-file' | 'unwritable-file' | 'internal-error', reason: string): Finding =>
  toFinding({ severity: 'error', code, message: describe(code, reason) }, undefined)

/** It has the byte order mark, or starts with an ASCII character, of whose two bytes one is zero. */
const isUtf16 = (bytes: Buffer): boolean => /^(fffe|feff|00|..00)/.test(bytes.toString('hex', 0, 2))

function outcomeOf(file: string, visit: Run['visit']): Outcome {
  try {
    const bytes = readFileSync(file)
    if (!isUtf16(bytes)) return visit(file, bytes)
    return { text: '', findings: [fileError('unreadable-file', 'it is in UTF-16. Save it as UTF-8')] }
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException
    return { text: '', findings: [fileError(syscall ? 'unreadable-file' : 'internal-error', message)] }
  }
}

function withoutIgnored({ text, findings }: Outcome): Outcome {
  const isIgnored = ignoredIn(text)
  return { text, findings: findings.filter((one) => !isIgnored(one, one.loc.start.line)) }
}

export function run({ files, reporter, maxWarnings = Infinity, visit }: Run): void {
  const progress = new Progress('File', files.length)
  const counts = { error: 0, warning: 0 }
  for (const file of files) {
    progress.advance()
    const outcome = withoutIgnored(outcomeOf(file, visit))
    for (const { severity } of outcome.findings) counts[severity]++
    reporter.add(file, outcome)
  }
  progress.clear()
  reporter.finish(files.length)
  const isPastLimit = counts.warning > maxWarnings
  if (isPastLimit) console.error(`The warnings are more than --max-warnings allows, which is ${maxWarnings}.`)
  if (counts.error > 0 || isPastLimit) process.exitCode = FAILED
}

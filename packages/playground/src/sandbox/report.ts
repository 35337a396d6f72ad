import type { Problem } from '../problem.js'
import { MAX_MESSAGES, type Call, type Report } from './protocol.js'

export const SCRIPT_NAME = 'playground-script.js'

/** The function that is put around the script has a line of its own. */
const WRAPPER_LINES = 1

// Vue's calls may stand above the user's.
Error.stackTraceLimit = 50

const page = parent
let sent = 0
let errors = 0
let lastThrow: { value: unknown; stack?: string } | undefined

export const send = (report: Report): void => page.postMessage(report, '*')

const callsIn = (stack = ''): Call[] =>
  [...stack.matchAll(new RegExp(`${SCRIPT_NAME}:(\\d+):(\\d+)`, 'g'))].map(([, line, column]) => [
    Number(line) - WRAPPER_LINES,
    Number(column) - 1,
  ])

export const hasSaidError = (): boolean => errors > 0

/** By default it is placed where the script is now. */
export function say(severity: Problem['severity'], text: string, stack?: string): void {
  if (severity === 'error') errors++
  if (++sent < MAX_MESSAGES) send({ kind: 'message', severity, text, calls: callsIn(stack ?? new Error().stack) })
  else if (sent === MAX_MESSAGES)
    send({ kind: 'message', severity: 'note', text: 'Further messages are left out.', calls: [] })
}

/** A value that is not an error has no stack of its own. */
export function noteThrow(value: unknown): unknown {
  if (!(value instanceof Error)) lastThrow = { value, stack: new Error().stack }
  return value
}

function describe(value: unknown): string {
  if (value instanceof Error || typeof value !== 'object') return String(value)
  try {
    return JSON.stringify(value)
  } catch {
    return 'An object was thrown.'
  }
}

export function sayThrown(value: unknown): void {
  const stack = value instanceof Error ? value.stack : lastThrow?.value === value ? lastThrow?.stack : undefined
  // The page puts "Error" before each. A name such as `TypeError` says more, and stays.
  const text = describe(value).replace(/^(Error(: |$))+/, '')
  say('error', text || 'It was thrown with no message.', stack ?? '')
}

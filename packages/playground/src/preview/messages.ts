// What a run has said. Shared code can send anything, so each part is checked, and is only ever shown as text.
import { originalPositionFor } from '@jridgewell/trace-mapping'
import type { Output } from '../compile/index.js'
import type { Place, Problem } from '../problem.js'
import { MAX_MESSAGES, type Call, type Report } from '../sandbox/protocol.js'

const MAX_LENGTH = 600
const SEVERITIES: Problem['severity'][] = ['error', 'warning', 'note']

const isCall = (call: unknown): call is Call => Array.isArray(call) && call[0] >= 1 && call[1] >= 0

/** Code that the compiler has added has no place, and then its caller's counts. */
function placeOf(calls: unknown, { script, lines }: Output): Place | undefined {
  for (const call of Array.isArray(calls) ? calls.filter(isCall) : []) {
    const position = originalPositionFor(script.map, { line: call[0], column: call[1] })
    if (position.line !== null) return lines.placeOf(position)
  }
  return undefined
}

export const kindOf = (data: unknown): Report['kind'] | undefined => (data as Report | null | undefined)?.kind

export function toProblem(data: unknown, output: Output): Problem | undefined {
  // From the user's own `parent.postMessage`.
  if (typeof data === 'string') return { severity: 'note', message: data.slice(0, MAX_LENGTH) }
  const report = data as Report | null | undefined
  if (report?.kind !== 'message' || typeof report.text !== 'string' || !SEVERITIES.includes(report.severity))
    return undefined
  return { severity: report.severity, message: report.text.slice(0, MAX_LENGTH), place: placeOf(report.calls, output) }
}

/** One that is said again is counted. */
export function withProblem(problems: Problem[], added: Problem): Problem[] {
  const same = problems.find(({ message, place }) => message === added.message && place?.line === added.place?.line)
  if (same) return problems.map((one) => (one === same ? { ...one, times: (one.times ?? 1) + 1 } : one))
  return problems.length < MAX_MESSAGES ? [...problems, added] : problems
}

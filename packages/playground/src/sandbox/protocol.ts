// What the page and the sandbox both know.
import type { Problem } from '../problem.js'

/** The functions that the page adds to the script, and that the sandbox gives it. */
export const PROBES = { loop: '__hewnLoop', call: '__hewnCall', throw: '__hewnThrow' } as const

/** Of one run. A loop could make enough to freeze the page. */
export const MAX_MESSAGES = 100

/** In the script. Lines count from 1, and columns from 0. */
export type Call = [line: number, column: number]

export type Report =
  /** `calls` is the script's part of the stack, from the top. */
  | { kind: 'message'; severity: Problem['severity']; text: string; calls: Call[] }
  /** The script has run, and has mounted its component if it could. */
  | { kind: 'started' }
  /** None of its functions will run again. */
  | { kind: 'stopped' }
  /** Its code has taken the focus from the page. */
  | { kind: 'took-focus' }
  /** The answer to a ping. */
  | { kind: 'alive' }

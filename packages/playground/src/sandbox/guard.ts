// Stops a script that keeps the thread. Each of its loops and functions asks here before it goes on.
import { say, send } from './report.js'

/** A function gets longer, so that the loop which calls it is the one to be named. */
const LIMITS_MS = { loop: 1000, call: 1200 }

const MESSAGE = 'This ran for over a second with no break, and was stopped. It may be an endless loop.'

/** Thrown through the script to unwind it. It has been reported already. */
export const STOP = new Error(MESSAGE)

/** A timer would be late in a frame that is out of sight. */
export function afterThisTask(action: () => void): void {
  const { port1, port2 } = new MessageChannel()
  port1.onmessage = () => {
    port1.close()
    action()
  }
  port2.postMessage(null)
}

let busySince: number | undefined
let isStopped = false

function check(limit: number): void {
  // For good, or a `catch` or a timer would start it again.
  if (isStopped) throw STOP
  if (busySince === undefined) {
    busySince = Date.now()
    afterThisTask(() => (busySince = undefined))
  }
  if (Date.now() - busySince < limit) return
  isStopped = true
  say('error', MESSAGE)
  send({ kind: 'stopped' })
  throw STOP
}

export const checkLoop = (): void => check(LIMITS_MS.loop)
export const checkCall = (): void => check(LIMITS_MS.call)

// A patch or a report that is cut short must not pass for a whole one.
import { fstatSync, writeFileSync } from 'node:fs'
import { FAILED } from './exit-codes.js'

export type Output = NodeJS.WriteStream & { readonly fd: number }

export function reportLostOutput({ code, message }: NodeJS.ErrnoException): void {
  // A reader such as `head` may leave before all is written.
  if (code === 'EPIPE') return
  console.error(`error: The output is cut short: ${message}.`)
  process.exitCode = FAILED
}

export function print(output: Output, text: string): void {
  try {
    // Node's stream for a file does not notice when the disk takes only a part.
    if (fstatSync(output.fd).isFile()) writeFileSync(output.fd, text)
    else output.write(text)
  } catch (error) {
    reportLostOutput(error as Error)
  }
}

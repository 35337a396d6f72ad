// Vue goes on with a component that has thrown while it was being created. What it reports next, such as a missing
// render function or an undefined prop in a child, is a result of that error and points away from it.
import { afterThisTask } from './guard.js'
import { say } from './report.js'
import { fail } from './run.js'

let hasCreationFailed = false

export function handleVueError(error: unknown, component?: { $el?: unknown } | null): void {
  if (hasCreationFailed) return
  fail(error)
  if (!component || component.$el) return
  hasCreationFailed = true
  afterThisTask(() => (hasCreationFailed = false))
}

export function handleVueWarning(text: string): void {
  if (!hasCreationFailed) say('warning', text)
}

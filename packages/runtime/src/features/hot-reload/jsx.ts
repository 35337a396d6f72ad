// Lifted JSX. Vue tracks whoever renders a piece, and so renders them again when it is replaced.
import { includes } from '@hewn/language/includes'
import type { AnyFunction } from '../../shared/component-options.js'
import type { Describe, Jsx } from './description.js'
import { cellOf, isComponent, runOf, trigger, type Cell, type HotFile, type Run } from './files.js'
import { lookForOldCode, onOldFunction, onOldInstance } from './old-code.js'
import { afterUpdate, followUpdates, isIdle, type HotApi } from './updates.js'

/** The cell of the `v-once` or `v-memo` element whose content is being rendered. */
let memo: Cell | undefined

/** Gives whether a render or a computed value now depends on it. */
function use(run: Run, id: string): run is Run & { file: HotFile } {
  if (!run.file) return false
  const cell = cellOf(run.file, id, run)
  const isTracked = run.vue.isTracking()
  if (isTracked) cell.track()
  else cell.isUntracked = true
  if (isTracked && memo) cell.memos.add(memo)
  return isTracked
}

const newest = (run: Run): Run => (run.isReplaced && run.file?.run) || run

/** Stands in the place of the JSX. */
export function render(describe: Describe, id: string, self: unknown, ...scopes: object[]): unknown {
  const own = runOf(describe)
  const last = newest(own)
  // The instances of a component are replaced, but other code of an earlier run lives on if it has not changed.
  const isOld =
    own !== last && (last.parts[last.jsx[id]?.part]?.declares.some((name) => isComponent(last, name)) ?? true)
  const run = isOld ? own : last
  // Old code that another component renders was handed to it by an old instance, as to a dialog, and stays.
  if (use(own, id) && isOld && own.vue.renderingId()?.startsWith(`${own.file.id} `)) onOldInstance(own.file)
  return run.jsx[id].render.call(self, run.variables, ...scopes)
}

export const same = <Value>(value: Value): Value => value

const functionsIn = ({ jsx }: Run): Set<string> => new Set(Object.values(jsx).flatMap((one) => one.functions))

/** Called by each function that is written in JSX. */
export function track(describe: Describe, hash: string): void {
  const run = runOf(describe)
  if (use(run, hash) && includes(run.file.edited?.removed ?? [], hash)) onOldFunction(run.file, run)
}

/** Called by a slot that is made of children. Vue replaces those, if only when a kept component is shown again. */
export function trackSlot(describe: Describe, hash: string): typeof same {
  use(runOf(describe), hash)
  return same
}

/** A function cannot be patched, so one that may be a component gets a wrapper that calls its newest version. */
export const view =
  (describe: Describe, name: string) =>
  (fn: AnyFunction): AnyFunction => {
    runOf(describe).views[name] = fn
    function wrapper(this: unknown, ...args: unknown[]): unknown {
      const run = runOf(describe)
      use(run, name)
      return (newest(run).views[name] ?? fn).apply(this, args)
    }
    return Object.defineProperties(wrapper, Object.getOwnPropertyDescriptors(fn) as PropertyDescriptorMap)
  }

const changedIn = (before: Run, after: Run): string[] =>
  Object.keys(before.jsx).filter((id) => before.jsx[id].hash !== after.jsx[id]?.hash)

export function goneFunctions(before: Run, after: Run): string[] {
  const present = functionsIn(after)
  return Array.from(functionsIn(before)).filter((hash) => !present.has(hash))
}

/** Edited JSX whose vnodes Vue cannot make again. */
export const findStored = ({ cells }: HotFile, before: Run, after: Run): Jsx[] =>
  changedIn(before, after).flatMap((id) => (cells.get(id)?.isUntracked && after.jsx[id]) || [])

/** Gives the live run the JSX of the next version. */
export function replaceJsx(file: HotFile, run: Run, next: Run): void {
  const gone = goneFunctions(run, next)
  const changed = changedIn(run, next).concat(gone)
  file.edited = { added: goneFunctions(next, run), removed: gone }
  // An import that it already has stays. The next version may see a later copy of a component, which is another tag.
  for (const key of Object.keys(next.variables))
    if (!(key in run.variables))
      Object.defineProperty(run.variables, key, Object.getOwnPropertyDescriptor(next.variables, key) as object)
  Object.assign(run, { source: next.source, jsx: next.jsx, parts: next.parts })
  file.step = 'jsx'
  next.file = file
  if (run.vue.guard) afterUpdate(run.vue.guard())
  for (const id of changed) trigger(file.cells.get(id))
  lookForOldCode(file, gone)
}

let drafts = 0

/** For `optimize`. A vnode that is reused is not patched, so during an update no draft of a component equals another. */
export function hotDraft<Result>(draft: (site: string, ...rest: never[]) => Result, hot: HotApi): typeof draft {
  followUpdates(hot)
  return isIdle() ? draft : (site, ...rest) => draft(site + drafts++, ...rest)
}

/** For `v-once` and `v-memo`. The content is rendered again after an edit to its text, or to JSX that it has called. */
export const hotMemo =
  (helper: AnyFunction, describe: Describe, text: string) =>
  (...args: unknown[]): unknown => {
    const run = runOf(describe)
    if (!run.file) return helper(...args)
    // On Vue 2, `h` comes first.
    const at = args.findIndex((one) => typeof one === 'string')
    const [site, deps, draw] = args.slice(at) as [string, unknown[], AnyFunction]
    const cell = cellOf(run.file, site, run)
    use(run, site)
    args[at + 1] = [text, cell.version].concat(deps as [])
    args[at + 2] = (outer: unknown) => {
      const before = memo
      memo = cell
      try {
        return draw(outer)
      } finally {
        memo = before
      }
    }
    return helper(...args)
  }

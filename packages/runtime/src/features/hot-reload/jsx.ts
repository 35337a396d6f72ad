// Lifted JSX. Vue tracks whoever renders a piece, and so renders them again when it is replaced.
import type { AnyFunction } from '../../shared/component-options.js'
import type { Describe, Jsx } from './description.js'
import { cellOf, isComponent, runOf, trigger, type Cell, type HotFile, type Run } from './files.js'
import { afterUpdate, followUpdates, isIdle, lookForOldCode, onOldCode, type HotApi } from './updates.js'

/** The cell of the `v-once` or `v-memo` element whose content is being rendered. */
let memo: Cell | undefined

function use(run: Run, id: string, isOld: boolean): void {
  const { file, vue } = run
  if (!file) return
  const cell = cellOf(file, id, run)
  if (!vue.isTracking()) return void (cell.isUntracked = true)
  cell.track()
  if (memo) cell.memos.add(memo)
  if (isOld && !vue.isLeaving?.()) onOldCode(file)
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
  use(own, id, isOld)
  return run.jsx[id].render.call(self, run.variables, ...scopes)
}

export const same = <Value>(value: Value): Value => value

const hashSets = /* @__PURE__ */ new WeakMap<object, Set<string>>()

function functionsIn({ jsx }: Run): Set<string> {
  if (!hashSets.has(jsx)) hashSets.set(jsx, new Set(Object.values(jsx).flatMap((one) => one.functions)))
  return hashSets.get(jsx) as Set<string>
}

/** Called by each function that is written in JSX. */
export function track(describe: Describe, hash: string): void {
  const run = runOf(describe)
  const last = run.previous ? run : run.file?.run
  use(run, hash, !!last && !functionsIn(last).has(hash))
}

/** Called by a slot that is made of children. Vue replaces those, if only when a kept component is shown again. */
export function trackSlot(describe: Describe, hash: string): typeof same {
  use(runOf(describe), hash, false)
  return same
}

/** A function cannot be patched, so one that may be a component gets a wrapper that calls its newest version. */
export const view =
  (describe: Describe, name: string) =>
  (fn: AnyFunction): AnyFunction => {
    runOf(describe).views[name] = fn
    function wrapper(this: unknown, ...args: unknown[]): unknown {
      const run = runOf(describe)
      use(run, name, false)
      return (newest(run).views[name] ?? fn).apply(this, args)
    }
    return Object.defineProperties(wrapper, Object.getOwnPropertyDescriptors(fn) as PropertyDescriptorMap)
  }

const changedIn = (before: Run, after: Run): string[] =>
  Object.keys(before.jsx).filter((id) => before.jsx[id].hash !== after.jsx[id]?.hash)

export const goneFunctions = (before: Run, after: Run): string[] =>
  Array.from(functionsIn(before)).filter((hash) => !functionsIn(after).has(hash))

/** Edited JSX whose vnodes Vue cannot make again. */
export const findStored = ({ cells }: HotFile, before: Run, after: Run): Jsx[] =>
  changedIn(before, after).flatMap((id) => (cells.get(id)?.isUntracked && after.jsx[id]) || [])

/** Gives the live run the JSX of the next version. */
export function replaceJsx(file: HotFile, run: Run, next: Run): void {
  const gone = goneFunctions(run, next)
  const changed = changedIn(run, next).concat(gone)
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
    use(run, site, false)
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

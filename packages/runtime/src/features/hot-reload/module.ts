// The start and the end of a run of a module.
import { includes } from '@hewn/language/includes'
import { compare, identityOf, noteSame, valueOf } from './compare.js'
import { updateComponents } from './components.js'
import type { Describe } from './description.js'
import { files, runOf, runs, trigger, type Bundler, type HotFile, type Run } from './files.js'
import { findStored, goneFunctions, replaceJsx } from './jsx.js'
import { lookForOldCode } from './old-code.js'
import { explain, explainReload, passOn, reloadPage } from './updates.js'

const hasPage = (): boolean => typeof document !== 'undefined'

export function openFile(id: string, run: Run, bundler: Bundler): HotFile {
  if (hasPage()) explainReload()
  const file = files.get(id) ?? { id, cells: new Map(), versions: new Map(), bundler }
  files.set(id, Object.assign(file, { bundler }))
  return (run.file = file)
}

/** Replaces the JSX, if nothing else has changed. Gives whether it did. */
export function tryJsxOnly(file: HotFile, next: Run): boolean {
  const { run } = file
  if (!run || file.isBroken || run.script !== next.script || !hasPage()) return false
  const [stored] = findStored(file, run, next)
  if (!stored) replaceJsx(file, run, next)
  else
    file.cause = `the JSX at line ${stored.line} ran outside a render, so Vue cannot make it again. Store a function that gives it.`
  return !stored
}

/** `isUpdate` is whether the bundler runs the module because it, or one that it imports, was edited. */
export function startScript(file: HotFile, run: Run, isUpdate: boolean): void {
  const { run: before, isBroken } = file
  file.isBroken = true
  run.isRepeat = !isUpdate && before?.script === run.script
  // If its first run has thrown, so have its importers.
  run.previous = before ?? (isBroken && isUpdate ? run : undefined)
  if (!before || !hasPage()) return
  if (run.isRepeat && before.source !== run.source) replaceJsx(file, before, run)
  if (run.isRepeat) return void (run.kept = new Set(Object.keys(run.parts)))
  const effect = compare(file, before, run)
  // After an edit to an import, it runs again as that of any module would.
  if (effect && isUpdate && before.source !== run.source)
    reloadPage(
      file,
      `the statement at line ${effect.line} has a side effect that cannot be taken back. Run it in a hook.`,
    )
}

export const isKept = (describe: Describe, part: string): boolean => runOf(describe).kept.has(part)
export const keptValue = (describe: Describe, name: string): unknown => runOf(describe).previous?.variables[name]

/** An export that importers may use, and that is no longer what they have. */
function findChangedExport({ bundler, cells }: HotFile, before: Run, run: Run): string | undefined {
  const reExports = ({ parts }: Run): string[] => Object.keys(parts).filter((id) => parts[id].kind === 're-export')
  const hasNewReExport = reExports(before).some((id) => !run.parts[id] || run.changed.has(id))
  const volatile = Object.values(run.parts).flatMap((part) =>
    part.kind === 'volatile' && !part.mayBeComponent ? part.declares : [],
  )
  function isChanged(name: string): boolean {
    const [oldKey, key] = [before.exports[name], run.exports[name]]
    if (oldKey === undefined || key === undefined || includes(volatile, key)) return true
    if (!key) return hasNewReExport || reExports(run).length === 0
    // Vue cannot call a view again for code that has stored its result.
    if (run.views[key] && run.changed.has(key) && cells.get(key)?.isUntracked) return true
    return !Object.is(identityOf(valueOf(before, oldKey)), identityOf(valueOf(run, key)))
  }
  return Object.keys({ ...before.exports, ...run.exports }).find((name) => isChanged(name) && bundler.isImported(name))
}

export function close(describe: Describe): void {
  const run = runOf(describe)
  const { file, previous: before, isRepeat } = run as Run & { file: HotFile }
  const holder = hasPage() ? updateComponents(file, run) : undefined
  file.isBroken = false
  run.previous = undefined
  for (const { kind, declares } of Object.values(run.parts))
    for (const key of before && kind === 'code' ? declares : [])
      if (!run.changed.has(key) && !file.versions.has(key)) noteSame(valueOf(before as Run, key), valueOf(run, key))
  if (before && isRepeat) return void runs.set(describe, before)

  const { cause: jsxCause } = file
  Object.assign(file, { run, step: 'script', cause: undefined, edited: undefined })
  if (!before) return
  if (before === run || run.isOfVueFile || !hasPage()) return passOn(file)
  before.isReplaced = true
  const old = Object.keys(before.jsx)
  for (const id of old.concat(goneFunctions(before, run))) trigger(file.cells.get(id))
  lookForOldCode(file, old)

  const name = findChangedExport(file, before, run)
  const advice =
    Object.keys(run.exports).length > 1
      ? 'Move that to a file of its own.'
      : 'Only edits to JSX and components keep their state.'
  const cause = holder ?? (name && `its export \`${name}\` has changed. ${advice}`)
  // With nothing of its own to mount again, it is up to the importers to show what an import or an entry does.
  const isInert = file.versions.size === 0 && (run.source === before.source || Object.keys(run.exports).length === 0)
  if (cause || isInert) passOn(file, cause ?? jsxCause)
  else if (jsxCause) explain(file, 'ran its script again', jsxCause)
}

// Which parts of a module have changed since its last run, and which must not run again.
import { includes } from '@hewn/language/includes'
import type { Options } from '../../shared/component-options.js'
import { isObject } from '../../shared/is-object.js'
import { tryRead } from '../../shared/try-read.js'
import { isImport, type Part } from './description.js'
import { isComponent, type HotFile, type Run } from './files.js'
import { findStored } from './jsx.js'

/** The first version of each component, and of each function that later runs have made again with no change. */
const firstVersions = /* @__PURE__ */ new WeakMap<object, unknown>()

/** In a cycle of imports, a variable may have no value yet. */
export const valueOf = (run: Run, key: string): unknown => tryRead(() => run.variables[key])

export const isOfVueFile = ({ __file: file }: Options): boolean => /\.vue$/.test(file as string)

/** A `.vue` file gives a new object on each update, which Vue knows by its file. */
export const identityOf = (value: unknown): unknown =>
  isObject(value) ? (firstVersions.get(value) ?? (isOfVueFile(value) ? value.__file : value)) : value

export function noteSame(before: unknown, after: unknown): void {
  if (isObject(after)) firstVersions.set(after, identityOf(before))
}

function isSameImport(key: string, before: unknown, after: unknown): boolean {
  // A bundler may make the object for `import *` anew in each run.
  if (key.endsWith('*') && isObject(before) && isObject(after))
    return Object.keys({ ...before, ...after }).every((name) => isSameImport('', before[name], after[name]))
  return Object.is(identityOf(before), identityOf(after))
}

const sharedImports = (before: Run, after: Run): string[] =>
  Object.keys(after.variables).filter((key) => isImport(key) && key in before.variables)

export const changedImports = (before: Run, after: Run): string[] =>
  sharedImports(before, after).filter((key) => !isSameImport(key, valueOf(before, key), valueOf(after, key)))

/** The imported components that have been updated in place. Code that has read one may have old options of it. */
const updatedImports = (before: Run, after: Run): string[] =>
  sharedImports(before, after).filter((key) => {
    const value = valueOf(after, key)
    return isObject(value) && !!value.__file && value !== valueOf(before, key)
  })

/** All that can be reached from `start`, itself included. */
function reach(
  start: readonly string[],
  next: (id: string) => readonly string[],
  found = new Set<string>(),
): Set<string> {
  const queue = start.slice()
  while (queue.length > 0) {
    const id = queue.pop() as string
    if (found.has(id)) continue
    found.add(id)
    queue.push(...next(id))
  }
  return found
}

/** For each part and variable of a run, what it depends on. Parts depend on variables, and those on their parts. */
function dependencies(run: Run, file: HotFile): (id: string) => string[] {
  const edges = new Map<string, string[]>()
  const add = (from: string, to: readonly string[]): unknown => edges.set(from, (edges.get(from) ?? []).concat(to))
  for (const id of Object.keys(run.parts)) {
    const { declares, uses, holds } = run.parts[id]
    add(id, uses.concat(holds.filter((key) => !file.versions.has(key))))
    for (const key of declares) add(key, [id])
  }
  for (const id of Object.keys(run.jsx)) if (file.cells.get(id)?.isUntracked) add(run.jsx[id].part, run.jsx[id].uses)
  return (id) => edges.get(id) ?? []
}

/** Sets `changed` and `kept`. Gives a statement whose effect cannot be taken back, if that has changed or gone. */
export function compare(file: HotFile, before: Run, run: Run): Part | undefined {
  const { parts } = run
  const ids = Object.keys(parts)
  const needsOf = dependencies(run, file)
  const oldNeedsOf = dependencies(before, file)
  const dependants = new Map<string, string[]>()
  for (const id of ids.concat(Object.keys(run.variables)))
    for (const key of needsOf(id)) (dependants.get(key) ?? (dependants.set(key, []).get(key) as string[])).push(id)

  const isEffect = (id: string): boolean => (parts[id] ?? before.parts[id])?.kind === 'effect'
  const isForImports = run.source === before.source
  const updated = updatedImports(before, run)
  const differs = (id: string): boolean =>
    !before.parts[id] ||
    parts[id].uses.some((key) => includes(updated, key)) ||
    parts[id].kind === 'volatile' ||
    (parts[id].kind === 're-export' && isForImports)
  // An effect may write to all that it reaches, so that has to be made again with it.
  const writtenBy = (effects: string[], edges: typeof needsOf): string[] =>
    Array.from(reach(effects, edges)).filter((id) => parts[id]?.kind === 'value')
  const gone = Object.keys(before.parts).filter((id) => !parts[id] && isEffect(id))
  const stored = findStored(file, before, run).map(({ part }) => part)
  const seeds = ids.filter(differs).concat(changedImports(before, run), stored, writtenBy(gone, oldNeedsOf))
  const changed = reach(seeds, (id) => (dependants.get(id) ?? []).concat(isEffect(id) ? writtenBy([id], needsOf) : []))

  // What only the components use starts afresh with them.
  const isShared = (id: string): boolean => isEffect(id) || (parts[id].kind === 'value' && !!parts[id].hasEffect)
  const roots = ids.filter(isShared).concat(Object.values(run.exports))
  const shared = reach(roots, (id) => (isComponent(before, id) ? [] : needsOf(id)))
  const isKept = (id: string): boolean =>
    shared.has(id) && !changed.has(id) && !parts[id].declares.some((name) => isComponent(before, name))
  run.changed = changed
  run.kept = new Set(ids.filter(isKept))

  const reachesOut = (id: string): boolean =>
    Array.from(reach([id], oldNeedsOf)).some((one) => before.parts[one]?.hasEffect)
  const repeated = ids.filter((id) => before.parts[id] && changed.has(id) && parts[id].declares.length === 0)
  return before.parts[gone.concat(repeated).find(reachesOut) as string]
}

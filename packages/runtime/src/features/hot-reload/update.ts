// Compares a module's new run with its last one, and replaces its components if no other code could notice.
import { isFunction, type Options } from '../../shared/component-options.js'
import { tryRead } from '../../shared/try-read.js'
import {
  replaceVersions,
  canReplace,
  canBeWatched,
  recordOf,
  unrecorded,
  createRecord,
  type HotRecord,
  type Vue,
} from './record.js'

/** What the compiler records about a module. */
export interface Module {
  readonly id: string
  readonly hasSideEffects?: boolean
  readonly vue?: Vue
  /** The exports that look like components in the source. */
  readonly components?: Record<string, unknown>
  /** For each other export, and each function: the values that are compared to tell whether it has changed. */
  readonly fingerprints?: Record<string, () => unknown[]>
}

export interface Run {
  readonly hasSideEffects: boolean
  /** The exports that can be replaced. */
  readonly components: Map<string, Options>
  readonly fingerprints: Map<string, unknown[]>
}

export type Outcome = 'done' | 'invalidate' | 'reload'

let recordCount = 0

/** Where there is no page, the caller's `invalidate` is all that can be done. */
export function reloadPage(): void {
  if (typeof location !== 'undefined' && isFunction(location.reload)) location.reload()
}

function read({ hasSideEffects = false, vue, components = {}, fingerprints = {} }: Module): Run {
  const run: Run = { hasSideEffects, components: new Map(), fingerprints: new Map() }
  for (const name of Object.keys(components)) {
    const value = components[name]
    // A server never unmounts its instances. A value that already has a record belongs to another module.
    if (typeof document !== 'undefined' && vue?.isReplaceable(value) && !recordOf(value) && canBeWatched(value))
      run.components.set(name, value)
    else run.fingerprints.set(name, [value])
  }
  for (const name of Object.keys(fingerprints))
    run.fingerprints.set(name, (tryRead(fingerprints[name]) as unknown[] | undefined) || [{}])
  return run
}

const haveSameKeys = (a: Map<string, unknown>, b: Map<string, unknown>): boolean =>
  a.size === b.size && Array.from(a.keys()).every((key) => b.has(key))

/** Matches each new component to the record of its previous version. Gives nothing unless they match one to one. */
function pairUp(last: Run, run: Run): Map<unknown, HotRecord> | undefined {
  if (!haveSameKeys(last.components, run.components)) return undefined
  const names = Array.from(run.components.keys())
  const before = (name: string): HotRecord => recordOf(last.components.get(name)) as HotRecord
  const pairs = new Map<unknown, HotRecord>(names.map((name) => [run.components.get(name), before(name)]))
  const isOneToOne =
    new Set(pairs.values()).size === pairs.size &&
    names.every((name) => pairs.get(run.components.get(name)) === before(name))
  return isOneToOne ? pairs : undefined
}

function keepsOtherExports(last: Run, run: Run, pairs: Map<unknown, HotRecord>): boolean {
  function isSame(old: unknown, next: unknown): boolean {
    const record = recordOf(old)
    return Object.is(old, next) || (!!record && record === (pairs.get(next) || recordOf(next)))
  }
  function isKept(name: string): boolean {
    // If only Vue has called the function, no importer holds an old result of it.
    if (pairs.get(run.components.get(name))?.isCalled === false) return true
    const old = last.fingerprints.get(name) as unknown[]
    const next = run.fingerprints.get(name) as unknown[]
    return old.length === next.length && old.every((value, index) => isSame(value, next[index]))
  }
  return haveSameKeys(last.fingerprints, run.fingerprints) && Array.from(run.fingerprints.keys()).every(isKept)
}

function replace(last: Run, run: Run): Outcome {
  const fallbacks = Array.from(last.components.values()).map((one) => recordOf(one)?.adapter.fallback())
  if (last.hasSideEffects || run.hasSideEffects || fallbacks.some((one) => one === 'reload')) return 'reload'
  const pairs = pairUp(last, run)
  if (fallbacks.some(Boolean) || !pairs || !keepsOtherExports(last, run, pairs)) return 'invalidate'
  const entries = Array.from(pairs) as [Options, HotRecord][]
  if (!entries.every((entry) => canReplace(entry[1], entry[0]))) return 'invalidate'
  const leftovers = entries.map((entry) => replaceVersions(entry[1], entry[0]))
  // A cached vnode, as under `v-once`, is not patched, so an old instance may remain. That shows only after Vue
  // renders.
  setTimeout(() => leftovers.some((isLeft) => isLeft()) && reloadPage())
  return 'done'
}

export function update(module: Module, last: Run | undefined): { run: Run; outcome: Outcome } {
  return unrecorded(() => {
    const run = read(module)
    const outcome = last ? replace(last, run) : 'done'
    run.components.forEach((component) => {
      if (!recordOf(component)) createRecord(component, module.vue as Vue, `${module.id}-${recordCount++}`)
    })
    return { run, outcome }
  })
}

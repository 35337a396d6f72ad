// The runtime's state: each file that is hot reloaded, and each run of it.
import type { AnyFunction, Options } from '../../shared/component-options.js'
import type { Describe, Description, Signal } from './description.js'

export interface Run extends Description {
  /** Absent where the bundler has no hot reload. */
  file?: HotFile
  /** The script has run again since. */
  isReplaced?: boolean
  /** While it runs: the run that it will replace or, if it is a repeat, share its values with. */
  previous?: Run
  /** The bundler runs the same version again, as Vite does for a module that it has given a new address. */
  isRepeat?: boolean
  /** A `.vue` file names it in `<script src>`, and has taken its component over. */
  isOfVueFile?: boolean
  /** The parts and variables that differ from the previous run's, and the parts that do not run again. */
  changed: Set<string>
  kept: Set<string>
  readonly views: Record<string, AnyFunction | undefined>
}

/** Whoever has rendered one piece of JSX, or called one function. */
export interface Cell extends Signal {
  /** It has also run where Vue does not track it, so its result may be stored anywhere. */
  isUntracked?: boolean
  /** The cells of the `v-once` and `v-memo` elements that hold its result. */
  readonly memos: Set<Cell>
  version: number
}

export interface Bundler {
  /** Updates the importing modules. */
  readonly passOn: (message: string) => void
  readonly runAgain: () => void
  /** Whether an importing module may use this export. */
  readonly isImported: (name: string) => boolean
}

export interface HotFile {
  readonly id: string
  readonly cells: Map<string, Cell>
  /** Every version of each component and view, by its variable. Other modules may hold any. The newest is last. */
  readonly versions: Map<string, Options[]>
  bundler: Bundler
  /** The last run that reached its end. */
  run?: Run
  /** A later one has thrown. */
  isBroken?: boolean
  /** The last step that was taken for it: see `old-code.ts`. */
  step?: 'jsx' | 'children' | 'script' | 'importers'
  /** The hashes of the functions that the last edit changed, if that was to JSX alone. */
  edited?: { readonly added: readonly string[]; readonly removed: readonly string[] }
  /** Why an edit to JSX took more than the first step. */
  cause?: string
}

export const files = /* @__PURE__ */ new Map<string, HotFile>()
export const runs = /* @__PURE__ */ new WeakMap<Describe, Run>()

export function runOf(describe: Describe): Run {
  if (!runs.has(describe)) runs.set(describe, { ...describe(), changed: new Set(), kept: new Set(), views: {} })
  return runs.get(describe) as Run
}

export function cellOf({ cells }: HotFile, id: string, { vue }: Run): Cell {
  if (!cells.has(id)) cells.set(id, { ...vue.signal(), memos: new Set(), version: 0 })
  return cells.get(id) as Cell
}

export function trigger(cell: Cell | undefined): void {
  if (!cell) return
  cell.version++
  cell.trigger()
  cell.memos.forEach(trigger)
}

export const isComponent = ({ file, views }: Run, name: string): boolean => !!file?.versions.has(name) && !views[name]

// With `optimize`, JSX below an element is evaluated where it stands, but its vnodes are made only when Vue is about to
// patch them. Until then it is a draft: the values of its expressions, and a function that makes vnodes of them.
import { hasSameContent, Late } from './late.js'

export type Closure = (this: unknown, ...args: unknown[]) => unknown

/** An inline listener, or an object of slots. */
export type Closures = Closure | Record<string, Closure & { proxy?: boolean }>

/** It takes the values, and then the closures. It reads nothing else. */
export type Build = (...parts: never[]) => unknown

export interface Draft {
  readonly site: string
  readonly values: unknown[]
  readonly build: Build
  readonly key: unknown
  readonly closures: Closures[] | undefined
  /** For a component: how many values come before its children. Objects among those count by identity, as props do. */
  readonly propCount: number
  /** Set once the draft has a vnode. */
  cell: Cell | undefined
}

/** What a mounted vnode was made from. It lasts for as long as drafts of the same site follow each other. */
export interface Cell {
  readonly site: string
  values: unknown[]
  /** Those of the newest draft. Vue has been given the forwarders, which call them. */
  closures: Closures[] | undefined
  forwarders: Closures[] | undefined
  /** The vnode, if it is that of a text field. */
  field: Child | undefined
  /** If the draft stands for a run of static siblings, their vnodes. The first has the cell. */
  run: Child[] | undefined
}

export interface Child {
  key?: unknown
  children?: unknown
  _hewnCell?: Cell
}

/** The vnode operations that differ between Vue 2 and Vue 3. */
export interface VNodeOps {
  /** Whether two objects that are not drafts render the same, as two empty comments do. */
  readonly areAlike: (before: object, after: object) => boolean
  /** Makes a draft's own vnode. Its children may be drafts again. `before` is the last one of the same site. */
  readonly build: (draft: Draft, before: Child | undefined, ops: VNodeOps) => Child
  /** Whether Vue will patch one into the other. In doubt, it says no. */
  readonly isPair: (before: Child, after: unknown) => boolean
  /** Prepares a mounted vnode for reuse. */
  readonly keep: (vnode: Child) => Child
  readonly isField: (vnode: Child) => boolean
  /** Whether a text field still shows its value. If not, Vue would set it again. */
  readonly showsValue: (field: Child) => boolean
  /** Not after a component further up has got new slots: see `slots-above.ts`. */
  readonly skipsComponents: boolean
}

// Not a class, which in ES5 would bring helpers that need `Symbol`.
function initDraft(
  this: { -readonly [Field in keyof Draft]: Draft[Field] },
  site: string,
  values: unknown[],
  build: Build,
  key: unknown,
  closures: Closures[] | undefined,
  propCount: number,
): void {
  this.site = site
  this.values = values
  this.build = build
  this.key = key
  this.closures = closures
  this.propCount = propCount
  this.cell = undefined
}

export const Draft = initDraft as unknown as new (...parts: Parameters<typeof initDraft>) => Draft

/** Any object may have been changed in place. */
export function areSame(before: unknown[], after: Draft, start: number, end: number, ops: VNodeOps): boolean {
  const { values, propCount } = after
  for (let index = start; index < end; index++) {
    const value = values[index]
    const earlier = before[index]
    if (typeof value !== 'object' || value === null) {
      if (value !== earlier) return false
    } else if (value instanceof Draft) {
      if (!(earlier instanceof Draft && isSame(earlier, earlier.cell as Cell, value, ops))) return false
    } else if (value instanceof Late) {
      if (!(earlier instanceof Late && hasSameContent(earlier, value))) return false
    } else if (index < propCount) {
      if (value !== earlier) return false
    } else if (typeof earlier !== 'object' || earlier === null || !ops.areAlike(earlier, value)) return false
  }
  return true
}

/** Whether both would give the same vnodes. */
export const isSame = (before: Draft | Cell, { field }: Cell, after: Draft, ops: VNodeOps): boolean =>
  before.site === after.site &&
  (after.propCount === 0 || ops.skipsComponents) &&
  areSame(before.values, after, 0, after.values.length, ops) &&
  (!field || ops.showsValue(field))

/** Hands the vnodes of the drafts among the values to their successors. Gives whether any has to be remembered. */
export function takeOverValues(before: unknown[], { values }: Draft, start: number, end: number): boolean {
  let isLive = false
  for (let index = start; index < end; index++) {
    const value = values[index]
    if (typeof value !== 'object' || !(value instanceof Draft)) continue
    const earlier = before[index] as Draft
    if (takeOver(earlier, earlier.cell as Cell, value)) isLive = true
  }
  return isLive
}

/**
 * Reuses the previous vnodes, since no value has changed. They get the new listeners, and nothing else of the draft is
 * kept, which spares the garbage collector.
 */
export function takeOver(before: Draft | Cell, cell: Cell, after: Draft): boolean {
  const { values, closures } = after
  const holdsLive = takeOverValues(before.values, after, after.propCount, values.length)
  after.cell = cell
  if (holdsLive) cell.values = values
  if (closures) cell.closures = closures
  return holdsLive || !!closures || !!cell.field
}

/** Marks an element inside a draft that may have other drafts among its descendants. */
export const OPEN = {} as Cell

export function open<VNode extends object>(vnode: VNode): VNode {
  ;(vnode as Child)._hewnCell = OPEN
  return vnode
}

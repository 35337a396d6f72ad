// With `optimize`, JSX below an element is evaluated where it stands, but its vnodes are made only when Vue is about to
// patch them. Until then it is a draft: the values of its expressions, and a function that makes vnodes of them.

import { readAlike, readDeferred } from './tracked.js'

type Closure = (this: unknown, ...args: unknown[]) => unknown

/** An inline listener, or an object of slots. */
export type Closures = Closure | Record<string, Closure & { proxy?: boolean }>

/** It takes the values, and then the closures. It reads nothing else. */
export type Build = (...parts: never[]) => unknown

/** Links a vnode to the newest draft that it represents. */
export interface Cell {
  newest: Draft
}

/** A vnode that was made from a draft. */
export interface Built {
  _hewnCell?: Cell
}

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

/** Whether two objects that are not drafts render the same, as two empty comments do. */
export type AreAlike = (before: object, after: object) => boolean

/** Whether both drafts would give the same vnodes. Any object may have been changed in place. */
export function isSame(before: Draft, after: Draft, areAlike: AreAlike): boolean {
  if (before.site !== after.site) return false
  const { values, propCount } = after
  for (let index = 0; index < values.length; index++) {
    const value = values[index]
    const earlier = before.values[index]
    if (typeof value !== 'object' || value === null || index < propCount) {
      if (value !== earlier && !readAlike(earlier, value)) return false
    } else if (value instanceof Draft) {
      if (!(earlier instanceof Draft && isSame(earlier, value, areAlike))) return false
    } else if (typeof earlier !== 'object' || earlier === null || !areAlike(earlier, value)) return false
  }
  return true
}

/**
 * Reuses the previous draft's vnodes, since no value has changed. They drop their references to the previous render.
 */
export function reuseVNodes(before: Draft, after: Draft): void {
  const cell = (after.cell = before.cell as Cell)
  cell.newest = after
  const { values } = after
  for (let index = after.propCount; index < values.length; index++) {
    const value = values[index]
    if (typeof value === 'object' && value instanceof Draft) reuseVNodes(before.values[index] as Draft, value)
  }
}

function forwarder(cell: Cell, index: number, name?: string): Closure {
  function newest(): Closure {
    const closures = (cell.newest.closures as Closures[])[index]
    return (name === undefined ? closures : (closures as Record<string, Closure>)[name]) as Closure
  }
  // A transition waits for a hook that has a second parameter.
  if (newest().length > 1) {
    return function (_element, _done) {
      return newest().apply(this, arguments as unknown as unknown[])
    }
  }
  return function () {
    return newest().apply(this, arguments as unknown as unknown[])
  }
}

/** Wraps listeners and slots in stable functions that call those of the newest render. */
function forward(closures: Closures, cell: Cell, index: number): Closures {
  if (typeof closures === 'function') return forwarder(cell, index)
  const slots: Closures = {}
  for (const name in closures) {
    slots[name] = forwarder(cell, index, name)
    // Vue 2's mark of a slot that also reaches `$slots`.
    if (closures[name].proxy) slots[name].proxy = true
  }
  return slots
}

/** Builds the draft's vnode. `values` is its own values, or a copy with nested drafts already built. */
export function buildFrom(draft: Draft, values: unknown[]): Built {
  const cell: Cell = (draft.cell = { newest: draft })
  for (let index = 0; index < draft.propCount; index++) readDeferred(values[index])
  const { closures } = draft
  const parts = closures ? values.slice() : values
  for (let index = 0; closures && index < closures.length; index++) parts.push(forward(closures[index], cell, index))
  const { build } = draft
  const vnode = build(...(parts as never[])) as Built
  vnode._hewnCell = cell
  return vnode
}

/** Makes the vnode at once, as plain code would have. */
export const buildNow = <VNode>(build: Build, values: unknown[], closures: Closures[] | undefined): VNode =>
  build(...((closures ? values.concat(closures) : values) as never[])) as VNode

/** Marks an element inside a draft that may have other drafts among its descendants. */
export const OPEN = {} as Cell

export function open<VNode extends object>(vnode: VNode): VNode {
  ;(vnode as Built)._hewnCell = OPEN
  return vnode
}

// Makes the vnodes of a draft.
import { areSame, takeOverValues } from './draft.js'
import type { Build, Cell, Child, Closure, Closures, Draft, VNodeOps } from './draft.js'
import { contentOf, Late } from './late.js'

function forwarder(cell: Cell, index: number, name?: string): Closure {
  function newest(): Closure {
    const closures = (cell.closures as Closures[])[index]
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

/** Makes the vnode at once, as plain code would have. */
export function buildNow<VNode>(build: Build, values: unknown[], closures: Closures[] | undefined): VNode {
  const parts = values.slice()
  for (let index = 0; index < parts.length; index++) {
    const value = parts[index]
    if (typeof value !== 'object' || !(value instanceof Late)) continue
    contentOf(value)
    parts[index] = value.value
  }
  for (let index = 0; closures && index < closures.length; index++) parts.push(closures[index])
  return build(...(parts as never[])) as VNode
}

/** While a draft is built again, what `kept` needs. */
let renewal: { readonly draft: Draft; readonly before: Child; readonly ops: VNodeOps } | undefined

/**
 * Stands before an element inside a draft. Gives its last vnode if the values from `start` to `end`, which are its own,
 * are the same. Further arguments are its indexes, from the draft's root down.
 */
export function kept(start: number, end: number): Child | undefined {
  if (!renewal) return undefined
  const { draft, before, ops } = renewal
  const { values } = before._hewnCell as Cell
  if (!areSame(values, draft, start, end, ops)) return undefined
  takeOverValues(values, draft, start, end)
  let vnode = before
  for (let index = 2; index < arguments.length; index++) vnode = (vnode.children as Child[])[arguments[index] as number]
  return ops.keep(vnode)
}

/** `values` is the draft's own, or a copy with nested drafts already built. `before` is never a component's vnode. */
export function buildFrom(draft: Draft, values: unknown[], before: Child | undefined, ops: VNodeOps): Child {
  const { site, closures } = draft
  const cell = before?._hewnCell ?? { site, values, closures, forwarders: undefined, field: undefined, run: undefined }
  cell.closures = closures
  if (closures) cell.forwarders ??= closures.map((one, index) => forward(one, cell, index))
  renewal = before && { draft, before, ops }
  let made: Child | Child[]
  try {
    made = buildNow(draft.build, values, cell.forwarders)
  } finally {
    renewal = undefined
  }
  const vnode = Array.isArray(made) ? (cell.run = made)[0] : made
  cell.values = draft.values
  if (ops.isField(vnode)) cell.field = vnode
  vnode._hewnCell = draft.cell = cell
  return vnode
}

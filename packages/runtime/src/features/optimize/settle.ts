// Turns the drafts among an element's children into vnodes, given the old children that Vue will patch them against.
//
// An old vnode is reused only where Vue is sure to patch it against itself, and so to skip it. Vue 2 and Vue 3 both
// match children by position until the first mismatch, and after that by key.
import { Draft, isSame, OPEN, takeOver, type Child, type VNodeOps } from './draft.js'

const keyOf = (child: unknown): unknown => (typeof child === 'object' && child ? (child as Child).key : undefined)

/** Vue 2 takes 1 and '1' for one key. */
const asIndexed = (key: unknown): unknown => (typeof key === 'number' ? String(key) : key)

/** The old children from `start` on whose key is used once in each list. */
function indexByKey(
  old: readonly Child[],
  children: readonly unknown[],
  start: number,
): Map<unknown, Child | undefined> {
  const byKey = new Map<unknown, Child | undefined>()
  for (let index = start; index < old.length; index++) {
    const key = asIndexed(keyOf(old[index]))
    if (key != null) byKey.set(key, byKey.has(key) ? undefined : old[index])
  }
  const seen = new Set<unknown>()
  for (let index = start; index < children.length && byKey.size > 0; index++) {
    const key = asIndexed(keyOf(children[index]))
    if (seen.has(key)) byKey.delete(key)
    seen.add(key)
  }
  return byKey
}

const holdsDraft = (value: unknown): boolean =>
  value instanceof Draft || (Array.isArray(value) && value.some(holdsDraft))

const listIn = (vnode: Child | undefined): Child[] | undefined =>
  vnode && Array.isArray(vnode.children) ? (vnode.children as Child[]) : undefined

/** Gives how many children that adds. */
function insertRun(children: unknown[], index: number, run: Child[]): number {
  children.splice(index, 1, ...run)
  return run.length - 1
}

/** Changes `children` in place, and returns whether it reused any vnode from `old`. */
export function settle(children: unknown[], old: readonly Child[] | undefined, ops: VNodeOps): boolean {
  let hasReused = false
  /** Built at the first child that does not match by position. */
  let byKey: Map<unknown, Child | undefined> | undefined

  for (let index = 0; index < children.length; index++) {
    let child = children[index]
    let before = byKey ? undefined : old?.[index]
    let inner: unknown[] | undefined

    if (child instanceof Draft) {
      if (old && (!before || before.key !== child.key)) {
        byKey ??= indexByKey(old, children, index)
        before = byKey.get(asIndexed(child.key))
      }
      const cell = before?.key === child.key ? before?._hewnCell : undefined
      if (cell && isSame(cell, cell, child, ops)) {
        takeOver(cell, cell, child)
        children[index] = ops.keep(before as Child)
        if (cell.run) index += insertRun(children, index, cell.run.map(ops.keep))
        hasReused = true
        continue
      }
      const isRenewed = cell?.site === child.site && child.propCount === 0 && !cell.run
      if (isRenewed) hasReused = true
      child = children[index] = ops.build(child, isRenewed ? before : undefined, ops)
      const { run } = (child as Required<Child>)._hewnCell
      if (run) insertRun(children, index, run)
      inner = listIn(child as Child)
    } else if (before && child === before) continue
    else if (Array.isArray(child)) {
      // On Vue 3, a list becomes a fragment. It may be the user's own, so it is copied.
      if (holdsDraft(child)) inner = children[index] = child.slice()
    } else if (typeof child === 'object' && (child as Child | null)?._hewnCell === OPEN) inner = listIn(child as Child)

    const isPair = !!before && ops.isPair(before, child)
    if (old && !isPair) byKey ??= indexByKey(old, children, index)
    // Only children that came from drafts may be reused.
    const isFromDrafts = isPair && (Array.isArray(child) || !!before?._hewnCell)
    if (inner && settle(inner, isFromDrafts ? listIn(before) : undefined, ops)) hasReused = true
  }
  return hasReused
}

/** The value, with a vnode for each draft in it. */
export function built(value: unknown, ops: VNodeOps): unknown {
  if (!holdsDraft(value)) return value
  const list = [value]
  settle(list, undefined, ops)
  return list.length > 1 ? list : list[0]
}

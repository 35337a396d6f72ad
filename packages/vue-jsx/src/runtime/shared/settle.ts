// Turns the drafts among an element's children into vnodes, given the children that Vue will patch them against.
//
// An old vnode is reused only where Vue is sure to pair it with itself, and so to skip it. Both majors pair children
// by position for as long as they match, and after that by key.
import { isSame, takeOver, Draft, type AreAlike, type Built } from './draft.js'

export interface Child extends Built {
  key?: unknown
  children?: unknown
}

/** What differs between the majors. */
export interface Dialect {
  readonly areAlike: AreAlike
  /** Makes a draft's own vnode. Its children may be drafts again. */
  readonly build: (draft: Draft) => Child
  /** Whether Vue will patch one into the other. In doubt, it says no. */
  readonly isPair: (before: Child, after: unknown) => boolean
  /** Readies a vnode that is mounted to be given to Vue again. */
  readonly keep: (vnode: Child) => Child
}

const keyOf = (child: unknown): unknown => (typeof child === 'object' && child ? (child as Child).key : undefined)

/** Vue 2 takes 1 and '1' for one key. */
const asIndexed = (key: unknown): unknown => (typeof key === 'number' ? String(key) : key)

/** The old children from `start` on whose key is used once in each list. */
function indexByKey(old: readonly Child[], children: readonly unknown[], start: number): Map<unknown, Child | undefined> {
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

const listIn = (vnode: Child | undefined): Child[] | undefined =>
  vnode && Array.isArray(vnode.children) ? (vnode.children as Child[]) : undefined

/** Changes `children` in place, and gives whether it has taken any vnode from `old`. */
export function settle(children: unknown[], old: readonly Child[] | undefined, dialect: Dialect): boolean {
  let hasTaken = false
  let byKey: Map<unknown, Child | undefined> | undefined
  let isInStep = !!old

  for (let index = 0; index < children.length; index++) {
    const child = children[index]
    let before = isInStep ? old?.[index] : undefined

    if (!(child instanceof Draft)) {
      isInStep &&= !!before && dialect.isPair(before, child)
      // On Vue 3, a list becomes a fragment. It may be the user's own, so it is copied.
      if (Array.isArray(child) && child.length > 0) {
        const list = (children[index] = child.slice())
        if (settle(list, isInStep ? listIn(before) : undefined, dialect)) hasTaken = true
      }
      // A vnode that is out of step may still have taken a key.
      if (old && !isInStep) byKey ??= indexByKey(old, children, index)
      continue
    }

    if (old && !(before && before.key === child.key)) {
      isInStep = false
      byKey ??= indexByKey(old, children, index)
      before = byKey.get(asIndexed(child.key))
    }
    const earlier = before?.key === child.key ? before?._hewnCell?.newest : undefined
    if (earlier && isSame(earlier, child, dialect.areAlike)) {
      takeOver(earlier, child)
      children[index] = dialect.keep(before as Child)
      hasTaken = true
      continue
    }

    const vnode = (children[index] = dialect.build(child))
    const isPair = !!before && dialect.isPair(before, vnode)
    if (old && isInStep && !isPair) {
      isInStep = false
      byKey = indexByKey(old, children, index)
    }
    const inner = listIn(vnode)
    if (inner && settle(inner, isPair && earlier ? listIn(before) : undefined, dialect)) hasTaken = true
  }
  return hasTaken
}

// A parent whose children may have `v-once` or `v-memo`. It unwraps them, and hands the cache to its next vnode.
import { isFunctional } from '../../../vue2/functional.js'
import { cacheChild, type CachedChildren, type Memo } from '../memo.js'
import { memoGroup, onPrepatch } from './group.js'
import { memoOf, normalize, type Content } from './wrapper.js'
import type { CreateElement, Data, VNode } from '../../../vue2/types.js'

interface CacheHolder {
  cached?: CachedChildren<Content>
}

/** Vue takes the children of `<template slot>` for the slot. */
const isSlotTemplate = ({ tag, data, children }: VNode): boolean => tag === 'template' && !!data?.slot && !!children

/** The first wrapper among the children. */
function findWrapper(children: Content): VNode | undefined {
  const found = children.map((one) => (isSlotTemplate(one) ? findWrapper(one.children as Content) : one))
  return found.filter((one) => one && memoOf(one))[0]
}

function replaceWrappers(h: CreateElement, children: Content, replace: (wrapper: VNode) => Content): Content {
  const replaced = children.map((child) => {
    if (memoOf(child)) return replace(child)
    if (!isSlotTemplate(child)) return child
    return Object.assign(Object.create(child) as VNode, {
      children: replaceWrappers(h, child.children as Content, replace),
    })
  })
  return normalize(h, replaced)
}

function unwrap(h: CreateElement, children: Content, before: CacheHolder | undefined, holder: CacheHolder): Content {
  const earlier = before?.cached
  const next: CachedChildren<Content> = (holder.cached = new Map())
  return replaceWrappers(h, children, (wrapper) => {
    const memo = memoOf(wrapper) as Memo<Content>
    const { content, order } = cacheChild(memo, memo.site, earlier, next)
    // Patching a cached vnode against a different one would rewire its listeners. `keep-alive` needs the tag in the
    // key.
    content.forEach((vnode, index) => {
      if (vnode.tag) vnode.key ??= [memo.site, String(memo.key), order, index, vnode.tag].join(' ')
    })
    return content
  })
}

/** A component may have changed the children that it was shown. Then only those that it has left are swapped. */
function withEdits(edited: unknown[], drawn: unknown[], kept: unknown[]): unknown[] {
  if (edited.length === drawn.length && edited.every((child, index) => child === drawn[index])) return kept
  const swaps = new Map<unknown, unknown>()
  if (kept.length === drawn.length) drawn.forEach((child, index) => swaps.set(child, kept[index]))
  return edited.map((child) => swaps.get(child) ?? child)
}

export function memoParent(h: CreateElement, tag: unknown, data: Data | undefined, given: unknown[]): VNode {
  const children = normalize(h, given)
  const wrapper = findWrapper(children)
  if (!wrapper) return h(tag, data, given)
  // A functional component renders at once, and has no instance to hold a cache.
  if (isFunctional(tag, wrapper.context)) return h(tag, data, replaceWrappers(h, children, memoGroup))

  const vnode = h(tag, data, children)
  const holder: CacheHolder = {}
  let drawn: unknown[] | undefined
  let shown: unknown[] | undefined
  const keep = (before?: CacheHolder): unknown[] =>
    normalize(h, unwrap(h, children, before, holder), vnode.tag === 'foreignObject' ? undefined : vnode.ns)
  // Children that are read before the parent is patched, as on mount, are rendered with no cache.
  Object.defineProperty(vnode.componentOptions ?? vnode, 'children', {
    get: () => (shown ??= (drawn = keep()).slice()),
    set: (others: unknown[]) => void (shown = others),
  })
  onPrepatch(vnode, { _hewnCache: holder }, (old, next) => {
    const parent = next.componentOptions ?? next
    const kept = keep(old.data?._hewnCache as CacheHolder | undefined)
    // A copy of the vnode has children of its own.
    parent.children = shown ? withEdits(parent.children ?? [], drawn ?? [], kept) : kept
  })
  return vnode
}

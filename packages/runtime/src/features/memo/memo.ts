// `v-once` and `v-memo` compile to a wrapper component, so that Vue's own diff matches cached content to its element. A
// parent may inspect its children's tags, so it unwraps the wrappers among them and caches their content itself.
import { tryRead } from '../../shared/try-read.js'

/** What a wrapper is given on each render. `v-once` has no dependencies. */
export interface Memo<Content> {
  /** Identifies the directive in the source. */
  readonly site: string
  readonly deps: unknown[]
  readonly key: unknown
  readonly slot: unknown
  draw: () => Content
}

export interface Cached<Content> {
  readonly deps: unknown[]
  readonly content: Content
}

/** The element's `key` and `slot`, and the spreads that may hold them. The wrapper needs those before there is content. */
type Outer = ({ key?: unknown; slot?: unknown } | null | undefined)[]

export type ReadOuter = () => Outer
export type Draw<Content> = (outer?: Outer) => Content

/** `drawsNow` is for content that reads what the rest of the render goes on to change. */
export function createMemo<Content>(
  site: string,
  deps: unknown[],
  draw: Draw<Content>,
  readOuter: ReadOuter | undefined,
  drawsNow: boolean | undefined,
): Memo<Content> {
  // The data that a cached element once read may be gone. That is an error only if it has to render again.
  const outer = readOuter && (tryRead(readOuter) as Outer | undefined)
  let key: unknown
  let slot: unknown
  outer?.forEach((one) => {
    if (one?.key !== undefined) key = one.key
    if (one?.slot !== undefined) slot = one.slot
  })
  const later = (): Content => draw(outer ?? readOuter?.())
  const content = drawsNow ? later() : undefined
  return { site, deps: ([] as unknown[]).concat(deps), key, slot, draw: () => content ?? later() }
}

export const haveSameDeps = (before: { deps: unknown[] }, { deps }: { deps: unknown[] }): boolean =>
  before.deps.length === deps.length && deps.every((value, index) => Object.is(value, before.deps[index]))

export const refresh = <Content>(cached: Cached<Content> | undefined, memo: Memo<Content>): Cached<Content> =>
  cached && haveSameDeps(cached, memo) ? cached : { deps: memo.deps, content: memo.draw() }

/** A parent's cached children: by cache slot, then by key, then in order. */
export type CachedChildren<Content> = Map<string, Map<unknown, Cached<Content>[]>>

/**
 * Moves a child's content from `before` to `next`, rendering it again if a dependency has changed. `order` tells apart
 * children with the same cache slot and key.
 */
export function cacheChild<Content>(
  memo: Memo<Content>,
  cacheSlot: string,
  before: CachedChildren<Content> | undefined,
  next: CachedChildren<Content>,
): { content: Content; order: number } {
  const byKey = next.get(cacheSlot) ?? new Map<unknown, Cached<Content>[]>()
  const alike = byKey.get(memo.key) ?? []
  const order = alike.length
  next.set(cacheSlot, byKey.set(memo.key, alike))
  alike.push(refresh(before?.get(cacheSlot)?.get(memo.key)?.[order], memo))
  return { content: alike[order].content, order }
}

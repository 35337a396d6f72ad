// `v-once` and `v-memo` compile to a wrapper component, so that Vue itself pairs kept content with its element.
// A component may pick its children by tag, so it unwraps those that it is given, and keeps their content itself.
import { tryRead } from '../../shared/try-read.js'

/** What a wrapper is given on each render. `v-once` has no dependencies. */
export interface Memo<Content> {
  /** Its place in the source. */
  readonly site: string
  readonly deps: unknown[]
  readonly key: unknown
  readonly slot: unknown
  draw: () => Content
}

export interface Kept<Content> {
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
  // What a kept element once read may be gone. That is an error only if it has to be drawn again.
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

export const refresh = <Content>(kept: Kept<Content> | undefined, memo: Memo<Content>): Kept<Content> =>
  kept && haveSameDeps(kept, memo) ? kept : { deps: memo.deps, content: memo.draw() }

/** What a parent keeps for its children: by a name for their place, then by key, then in order. */
export type KeptChildren<Content> = Map<string, Map<unknown, Kept<Content>[]>>

/** Refreshes what `before` has for this child, and adds it to `next`. `order` counts those with its place and key. */
export function keepChild<Content>(
  memo: Memo<Content>,
  place: string,
  before: KeptChildren<Content> | undefined,
  next: KeptChildren<Content>,
): { content: Content; order: number } {
  const byKey = next.get(place) ?? new Map<unknown, Kept<Content>[]>()
  const alike = byKey.get(memo.key) ?? []
  const order = alike.length
  next.set(place, byKey.set(memo.key, alike))
  alike.push(refresh(before?.get(place)?.get(memo.key)?.[order], memo))
  return { content: alike[order].content, order }
}

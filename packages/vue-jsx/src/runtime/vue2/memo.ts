import { isFresh, refresh } from '../shared/memo.js'
import { claim, drawAt, pathOf, storeOf, type Draw, type Store } from '../shared/places.js'
import type { VNode } from './types.js'
import { currentWatcher } from './vue.js'

/** A fragment, or a functional component, gives a list. */
type Drawn = VNode | Drawn[] | undefined

function currentStore(): Store | undefined {
  const watcher = currentWatcher()
  return watcher ? storeOf(watcher, 'getter') : undefined
}

/** Tells the memos that `draw` reaches from those of other rows and other callers. */
export const within = <Result>(site: string, draw: Draw<Result>, key?: unknown): Result =>
  drawAt(currentStore(), site, draw, key)

/** To patch a kept vnode against another element would rewire its listeners. The tag is for `keep-alive`. */
function addKeys(drawn: Drawn, path: string): void {
  if (Array.isArray(drawn)) drawn.forEach((one, index) => addKeys(one, path + '.' + index))
  else if (drawn && drawn.tag && drawn.key == null) drawn.key = path + drawn.tag
}

/** `v-memo`, and `v-once` with no dependencies. */
export function memo(site: string, deps: unknown[], draw: Draw<Drawn>, key?: unknown): Drawn {
  const store = currentStore()
  if (!store) return draw(key)
  const place = claim(store, site, key)
  // As in a template, `v-once` shows the same again after a condition has hidden it. Vue 3's starts anew.
  place.isLasting = deps.length === 0
  if (!isFresh(place, deps)) addKeys(refresh(store, place, deps, draw), pathOf(place))
  return place.result as Drawn
}

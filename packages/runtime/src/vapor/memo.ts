import { isSameList } from './changes.js'
import { hole } from './hole.js'
import { Jsx, type Draw } from './jsx.js'

interface Memo {
  readonly deps: readonly unknown[]
  readonly make: () => unknown
}

const drawMemo: Draw<Memo> = (current, place) => {
  let kept: { deps: Memo['deps']; value: unknown } | undefined
  return hole(() => {
    const { deps, make } = current().data
    if (!kept || !isSameList(kept.deps, deps)) kept = { deps, value: make() }
    return kept.value
  }, place)
}

/** `v-memo`, and `v-once`, which has no dependencies. */
export const memo = (site: string, key: unknown, deps: unknown, make: Memo['make']): Jsx =>
  new Jsx(drawMemo, site, key, { deps: Array.isArray(deps) ? deps.slice() : [deps], make })

import { createMemo, refresh, type Draw, type Cached, type Memo, type ReadOuter } from '../memo.js'
import type { CreateElement, Instance, VNode } from '../../../vue2/types.js'
import { currentInstance, renderAs } from '../../../vue2/vue.js'

/** A group, or a functional component, may give several vnodes. */
export type Content = VNode[]

interface Wrapper extends Instance {
  hewnMemo: Memo<Content>
  cached?: Cached<Content>
}

/** Vue's `h` flattens children, makes vnodes of texts, and hands the namespace of `<svg>` or `<math>` down. */
export const normalize = (h: CreateElement, children: unknown, namespace?: string): Content =>
  h(namespace ?? 'div', {}, [children]).children as Content

/** Each site has a wrapper of its own, so that Vue never pairs two different elements. */
const wrappers: Record<string, object | undefined> = {}

const createWrapper = (): object => ({
  name: 'Memo',
  // An abstract component never shows up as a `$parent`.
  abstract: true,
  props: ['hewnMemo'],
  render(this: Wrapper, h: CreateElement): Content {
    this.cached = refresh(this.cached, this.hewnMemo)
    return normalize(h, this.cached.content, this.$vnode?.ns)
  },
})

export const memoOf = (vnode: VNode): Memo<Content> | undefined =>
  vnode.componentOptions?.propsData?.hewnMemo as Memo<Content> | undefined

/** `v-memo`, and `v-once` with no dependencies. */
export function memo(
  h: CreateElement,
  site: string,
  deps: unknown[],
  draw: Draw<unknown>,
  readOuter?: ReadOuter,
): VNode {
  const vm = currentInstance()
  const drawAsOwner: Draw<Content> = (outer) => normalize(h, vm ? renderAs(vm, () => draw(outer)) : draw(outer))
  const hewnMemo = createMemo(site, deps, drawAsOwner, readOuter)
  const vnode = h((wrappers[site] ??= createWrapper()), { slot: hewnMemo.slot, props: { hewnMemo } })
  // Vue drops a key from the data of an abstract component.
  vnode.key = hewnMemo.key
  return vnode
}

import { createMemo, refresh, type Draw, type Cached, type Memo, type ReadOuter } from '../memo.js'
import type { CreateElement, Instance, VNode } from '../../../vue2/types.js'
import { currentInstance, methods, renderAs } from '../../../vue2/vue.js'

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
  beforeCreate(this: Wrapper) {
    // Slot content gets the scoped CSS of the component that is being patched, which is now the wrapper.
    this.$options._scopeId = this.$parent?.$options._scopeId
  },
  render(this: Wrapper, h: CreateElement): Content | VNode {
    this.cached = refresh(this.cached, this.hewnMemo)
    // It is empty after an error.
    return this.cached.content.length > 0 ? normalize(h, this.cached.content, this.$vnode?.ns) : h()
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
  drawsNow?: boolean,
): VNode | Content {
  const vm = currentInstance()
  const drawAsOwner: Draw<Content> = (outer) => normalize(h, vm ? renderAs(vm, () => draw(outer)) : draw(outer))
  const hewnMemo = createMemo(site, deps, drawAsOwner, readOuter, drawsNow)
  // A server renders once, so it has nothing to keep.
  if (methods().$isServer) {
    const content = hewnMemo.draw()
    return content.length === 1 ? content[0] : content
  }
  const vnode = h((wrappers[site] ??= createWrapper()), { slot: hewnMemo.slot, props: { hewnMemo } })
  // Vue drops a key from the data of an abstract component.
  vnode.key = hewnMemo.key
  return vnode
}

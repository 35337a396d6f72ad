// Vue's helpers for Vapor, and their flags. They change between release candidates, so no other file names them.
import { onScopeDispose, queuePostFlushCb, type VNode } from 'vue3'
import { createIf, DynamicFragment, txt, type Block } from 'vue36'

export {
  applyVShow,
  child,
  createComponent,
  createFor,
  createKeyedFragment,
  createPlainElement,
  createSlot,
  createTemplateRefSetter,
  isFragment,
  isVaporComponent,
  next,
  on,
  renderEffect,
  setAttr,
  setClass,
  setDynamicProps,
  setInsertionState,
  setStyle,
  setText,
  setValue,
  template,
  withVaporDirectives,
  type Block,
} from 'vue36'

export const TEMPLATE_IS_ROOT = 1
export const FOR_OWNS_PARENT = 1
export const FOR_ROW_IS_NODE = 8
export const FOR_IS_SLOT_ROOT = 32
const IF_HAS_RANGE = 2
const IF_ONCE = 16
const VNODE_IS_KEPT = 256

/** For content that the server writes between `<!--[-->` and `<!--]-->`. */
export const inRange = (render: () => Block): Block => createIf(() => true, render, undefined, IF_ONCE | IF_HAS_RANGE)

let probe: Element | undefined

/** Vue does not export its flag. Only while it hydrates does it give an empty element a text. */
export function isHydrating(): boolean {
  probe ??= document.createElement('i')
  const text = txt(probe) as Text | null
  text?.remove()
  return !!text
}

/** The attributes that `:slotted` needs on the content of the slot that is being drawn. */
export const currentSlottedIds = (): string[] | null => new DynamicFragment().slotScopeIds

/**
 * When an element of vnodes goes, Vue stops the Vapor components inside it. It misses a component with vnodes at the root
 * of one that is itself at a root, whose effects and teleports would stay. To one that has gone, this does nothing.
 */
export function unmountWithScope(block: Block): void {
  const { vnode, remove } = block as { vnode?: VNode; remove?: () => void }
  if (!vnode || !remove) return
  // `KeepAlive` unmounts what it keeps.
  const unmount = (): void => void (vnode.shapeFlag & VNODE_IS_KEPT || remove())
  onScopeDispose(() => queuePostFlushCb(unmount), true)
}

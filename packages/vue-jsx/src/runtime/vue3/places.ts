import { getCurrentInstance, isVNode, shallowRef, unref, type VNode } from 'vue3'
import { drawAt, storeOf, type Draw, type Effect, type Store } from '../shared/places.js'

interface Link {
  sub: Effect<'fn'>
}

/** A ref lists its readers in `subs` on Vue 3.6, in `dep.subs` on 3.5, and as the keys of `dep` from 3.2. */
interface Probe {
  subs?: Link
  dep?: { subs?: Link; keys?: () => Iterator<Effect<'fn'>, undefined> }
}

/** `getCurrentInstance` names the author of a slot, or the component whose hook has mounted this one. */
function currentEffect(): Effect<'fn'> | undefined {
  const probe = shallowRef() as object as Probe
  // Through a call, since a minifier may drop a bare read.
  unref(probe)
  const { subs, dep } = probe
  return (subs ?? dep?.subs)?.sub ?? dep?.keys?.().next().value
}

export function currentStore(): Store | undefined {
  const effect = currentEffect()
  if (effect) return storeOf(effect, 'fn')
  // Before 3.2, an effect is a closure.
  const instance = getCurrentInstance() as (Effect<'render'> & { effect?: object }) | null
  return instance?.render && !('effect' in instance) ? storeOf(instance, 'render') : undefined
}

type Slots = Record<string, unknown>

const HAS_SLOTS = 32

/** Slots run later, and a component such as a row of tabs may run those of its children in its own render. */
function bindSlots(vnode: VNode, site: string, key: unknown): void {
  const slots: Slots = { ...(vnode.children as Slots) }
  for (const name in slots) {
    const slot = slots[name]
    if (typeof slot === 'function')
      slots[name] = (...args: unknown[]) => drawAt(currentStore(), site, () => slot(...args), key)
  }
  vnode.children = slots as VNode['children']
}

/** Tells the memos that `draw` reaches from those of other rows and other callers. */
export function within<Result>(site: string, draw: Draw<Result>, key?: unknown): Result {
  const result = drawAt(currentStore(), site, draw, key)
  if (key != null && isVNode(result) && result.key === key && result.shapeFlag & HAS_SLOTS) bindSlots(result, site, key)
  return result
}

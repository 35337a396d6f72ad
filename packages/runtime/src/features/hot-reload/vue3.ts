import type * as Vue from 'vue3'
import type { ComponentInternalInstance as Instance, VNode } from 'vue3'
import { includes } from '@hewn/language/includes'
import { isFunction, isOpenOptions, type Options } from '../../shared/component-options.js'
import type { Adapter } from './description.js'
import { followDirectives, mountedInstances, replaceVNodes, rootVNodes } from './vue3-tree.js'

declare const __VUE_HMR_RUNTIME__:
  Record<'createRecord' | 'reload', (id: string, component: object) => void> | undefined

/** Compiled code passes these in, since they may come from a custom renderer. */
type Api = Pick<typeof Vue, 'createCommentVNode' | 'getCurrentInstance' | 'queuePostFlushCb' | 'shallowRef'>

interface KeepAlive {
  __v_cache?: Map<unknown, VNode>
  ctx: { renderer: { um: (vnode: VNode, parent: unknown, suspense: null, removes: boolean) => void } }
}

/** The bits of `shapeFlag` that have a vnode deactivated, and not unmounted. */
const KEEP_ALIVE_FLAGS = 256 | 512

const hmr = (): typeof __VUE_HMR_RUNTIME__ =>
  typeof __VUE_HMR_RUNTIME__ === 'undefined' ? undefined : __VUE_HMR_RUNTIME__

function reload(versions: readonly Options[], id: string): boolean {
  for (const instance of mountedInstances()) {
    // Vue clears these only for a component that is mounted, and not for one that builds on it.
    if (!instance.parent)
      Object.assign(instance.appContext, {
        propsCache: new WeakMap(),
        emitsCache: new WeakMap(),
        optionsCache: new WeakMap(),
      })
    // Vue leaves a hidden instance in `KeepAlive`, which would show it again.
    const { __v_cache: cache, ctx } = instance as unknown as KeepAlive
    cache?.forEach((vnode, key) => {
      if (!includes(versions, vnode.type)) return
      cache.delete(key)
      if (vnode.component === instance.subTree.component) return
      vnode.shapeFlag &= ~KEEP_ALIVE_FLAGS
      ctx.renderer.um(vnode, instance, null, true)
    })
  }
  hmr()?.reload(id, versions[versions.length - 1])
  return true
}

/** The apps that are guarded, with their own error handlers. */
const handlers = /* @__PURE__ */ new Map<Vue.AppConfig, Vue.AppConfig['errorHandler']>()

/**
 * A render that throws either stops Vue halfway through a patch or, with a handler, has all its content unmounted. So
 * until an edit renders well, Vue is shown a comment in place of that content, and patches nothing.
 */
function guard({ createCommentVNode, queuePostFlushCb }: Api): () => void {
  const replaceElements = followDirectives()
  let hasThrown = false
  for (const config of rootVNodes().flatMap((one) => one.appContext?.config ?? [])) {
    if (!handlers.has(config)) handlers.set(config, config.errorHandler)
    config.errorHandler = (error, vm, info) => {
      hasThrown = true
      const instance = vm?.$
      const shown = instance?.subTree
      const comment = createCommentVNode()
      if (instance && shown && shown.type !== comment.type && info === 'render function') {
        instance.subTree = Object.assign(comment, { el: shown.el })
        queuePostFlushCb(() => void (instance.subTree = shown))
      }
      ;(handlers.get(config) ?? (() => console.error(error)))(error, vm, info)
    }
  }
  return () => {
    replaceElements()
    if (hasThrown) return
    handlers.forEach((handler, config) => (config.errorHandler = handler))
    handlers.clear()
  }
}

/** Where a ref keeps its subscribers: up to Vue 3.4, in 3.5 and from 3.6 on. */
interface Subscribed {
  value: unknown
  dep?: { size?: number; activeLink?: unknown }
  subs?: unknown
}

export const onVue3 = (api: Api): Adapter => ({
  signal() {
    const state = api.shallowRef({})
    return { track: () => state.value, trigger: () => void (state.value = {}) }
  },
  isTracking() {
    const probe = api.shallowRef(true) as Subscribed
    return !!probe.value && !!(probe.dep?.size || probe.dep?.activeLink || probe.subs)
  },
  renderingId() {
    const instance = api.getCurrentInstance() as (Instance & { suspense?: Vue.SuspenseBoundary }) | null
    const isGoing = !instance || instance.isUnmounted || instance.suspense?.pendingBranch
    return isGoing ? undefined : ((instance.type as Options).__hmrId as string | undefined)
  },
  replaceChildren: (test) => replaceVNodes(({ component, props }) => !!component && test(props)),
  isComponent: (value): value is Options => !!hmr() && isOpenOptions(value),
  register(component, id, name, file) {
    Object.assign(component, { __hmrId: id, __file: file })
    hmr()?.createRecord(id, component)
    if (isFunction(component) || component.name) return
    // A build does not have this name, so `KeepAlive` must not match it.
    Object.setPrototypeOf(component, {
      get __name() {
        return (api.getCurrentInstance()?.type as Options | undefined)?.__isKeepAlive ? undefined : name
      },
    })
  },
  // The root is a copy that `createApp` has made.
  otherDefinitions: (versions) =>
    mountedInstances().flatMap(({ type, parent }) => (!parent || includes(versions, type) ? [] : [type as Options])),
  reload,
  guard: () => guard(api),
})

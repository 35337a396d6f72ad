import type { AppContext, ComponentInternalInstance } from 'vue3'
import { includes } from '@hewn/language/includes'
import {
  isFunction,
  isOpenOptions,
  withCallBefore,
  type AnyFunction,
  type Options,
} from '../../shared/component-options.js'
import { noteRendering, type HotRecord, type Adapter, type Vue } from './record.js'
import { isWrapper, updateWrapper } from './function-wrapper.js'

declare const __VUE_HMR_RUNTIME__: { reload: (id: string, component: object) => void } | undefined

/** `bum` is its `beforeUnmount` hooks, which a function has no other way to add to. */
type Instance = ComponentInternalInstance & { bum: (() => void)[] | null }
type CurrentInstance = () => ComponentInternalInstance | null

const READ_BEFORE_SETUP = [
  'name',
  'props',
  'emits',
  'mixins',
  'extends',
  'inheritAttrs',
  'components',
  'directives',
  'compilerOptions',
  'setup',
]
const CACHES = ['propsCache', 'emitsCache', 'optionsCache']

function createAdapter(record: () => HotRecord, id: string, currentInstance: CurrentInstance): Adapter {
  const instances = new Set<Instance>()
  const apps = new Set<AppContext>()
  let newest: Instance | undefined
  /**
   * Vue calls each `setup` that it reads, unless it is merging the options into another component. So a count above 0
   * means that this one is used as a mixin or a base.
   */
  let uncalledSetups = 0
  /** Vue has asked for `__hmrId` in this tick, as it does just before it looks for a new instance's `setup`. */
  let isMounting = false
  const wrappedRenders = new WeakMap<AnyFunction, AnyFunction>()
  const isOwn = ({ type }: ComponentInternalInstance): boolean => includes(record().versions, type)

  function track(): void {
    const instance = currentInstance() as Instance | null
    if (!instance || instances.has(instance)) return
    newest = instance
    instances.add(instance)
    apps.add(instance.appContext)
    instance.bum = (instance.bum || []).concat(() => void instances.delete(instance))
  }

  function noteCall(): void {
    const instance = currentInstance()
    if (instance && isOwn(instance)) track()
    else record().isCalled = true
  }

  function noteSetup(): void {
    uncalledSetups--
    track()
  }

  function isVue(key: string): boolean {
    const instance = currentInstance()
    if (instance) return isOwn(instance)
    // No instance is current while Vue creates one, apart from in its `setup`.
    if (!record().isRendering) return false
    if (newest && !newest.subTree) return true
    if (key === 'setup') uncalledSetups++
    return includes(READ_BEFORE_SETUP, key)
  }

  function readId(current: string): string {
    if (!isMounting) void Promise.resolve().then(() => (isMounting = false))
    isMounting = true
    return current
  }

  /** Where there is no `setup`, Vue gets one that tracks the instance. Other code must find none. */
  function readAbsentSetup(): (() => void) | undefined {
    const isForVue = isMounting || typeof __VUE_HMR_RUNTIME__ === 'undefined'
    isMounting = false
    if (isForVue) return track
    record().expectations.set('setup', (next) => next.setup === undefined)
    return undefined
  }

  /** `createApp` mounts a copy, which has no hidden `setup` to track it. */
  function trackingRoots(render: AnyFunction): AnyFunction {
    const wrapped: AnyFunction =
      wrappedRenders.get(render) ||
      withCallBefore(render, () => {
        const instance = currentInstance()
        if (instance && !instance.parent && (instance.type as Options).render === wrapped) track()
      })
    wrappedRenders.set(render, wrapped)
    return wrapped
  }

  function prepare(version: Options): void {
    const { versions, keys } = record()
    let ownId = id
    // Not enumerable, so that a copy of the options does not get them.
    Object.defineProperty(version, '__hmrId', {
      get: () => readId(ownId),
      // The `.vue` loader sets its own id on the component of a `<script src>`.
      set: (given: string) => void (ownId = given),
      configurable: true,
    })
    // `createVNode` reads this key first.
    Object.defineProperty(version, '__v_isVNode', { get: () => noteRendering(record()), configurable: true })
    if (isWrapper(version)) updateWrapper(version, versions[versions.length - 1], noteCall)
    else if (!includes(keys, 'setup')) {
      const set = (value: unknown): void => {
        Object.defineProperty(version, 'setup', { value, enumerable: true, writable: true })
        record().isAltered = true
      }
      Object.defineProperty(version, 'setup', { get: readAbsentSetup, set, configurable: true })
    }
  }

  function fallback(): ReturnType<Adapter['fallback']> {
    const all = Array.from(instances)
    // A root has no parent to render it again, and updating the importers would not unmount it.
    if (all.some(({ parent }) => !parent)) return 'reload'
    if (uncalledSetups > 0) return 'invalidate'
    // Vue's production build replaces nothing, and `KeepAlive` would bring an old instance back.
    return typeof __VUE_HMR_RUNTIME__ === 'undefined' || all.some((one) => one.isDeactivated) ? 'invalidate' : undefined
  }

  function refresh(next: Options): () => boolean {
    const old = Array.from(instances)
    // Vue clears these only for a version that is mounted.
    apps.forEach((app) => {
      const caches = app as unknown as Record<string, WeakMap<object, unknown> | undefined>
      for (const name of CACHES) for (const version of record().versions) caches[name]?.delete(version)
    })
    __VUE_HMR_RUNTIME__?.reload(id, next)
    return () => old.some((instance) => instances.has(instance))
  }

  function wrap(key: string, value: unknown): unknown {
    if (!isFunction(value)) return value
    if (key === 'setup') return withCallBefore(value, noteSetup)
    return key === 'render' && !includes(record().keys, 'setup') ? trackingRoots(value) : value
  }

  return { keysOf: Object.keys, isVue, wrap, prepare, fallback, refresh }
}

export const onVue3 = (currentInstance: CurrentInstance): Vue => ({
  isReplaceable: (value): value is Options => (isWrapper(value) ? Object.isExtensible(value) : isOpenOptions(value)),
  createAdapter: (record, id) => createAdapter(record, id, currentInstance),
})

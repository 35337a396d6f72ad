// Vue 2 reads a component's options once, to make a constructor. From then on it uses only that.
import { includes } from '@hewn/language/includes'
import { isFunction, isOpenOptions, withCallBefore, type Options } from '../../shared/component-options.js'
import { noteRendering, watchKey, type HotRecord, type Adapter, type Vue } from './record.js'
import { evict, renderAgain, showsFunctional, type Instance } from './vue2-instances.js'

interface Constructor extends Options {
  options: Options
  prototype: { _init: (this: Instance, options: unknown) => void }
  super: Constructor
  extend: (options: Options) => Constructor
}

/** The keys of a constructor that say which component it is. */
const IDENTITY = ['cid', 'options', 'superOptions', 'sealedOptions', 'extendOptions']
const SHARED_KEYS = ['super', 'extend', 'mixin', 'use', 'component', 'directive', 'filter']
const FUNCTION_KEYS = ['length', 'name', 'prototype', 'arguments', 'caller']

/** What Vue reads of a constructor's options to make and patch a vnode. */
const VNODE_OPTIONS = ['props', 'model', 'functional', 'abstract', 'name', 'components', 'inheritAttrs']
const FUNCTIONAL_OPTIONS = ['render', 'inject']

const isConstructor = (value: unknown): value is Constructor =>
  isFunction(value) && 'cid' in value && 'super' in value && Object.isExtensible(value)

const optionsOf = (version: Options): Options => (isConstructor(version) ? version.options : version)

function keysOf(version: Options): string[] {
  if (!isConstructor(version)) return Object.keys(version).filter((key) => key !== '_Ctor')
  const internal = IDENTITY.concat(SHARED_KEYS, FUNCTION_KEYS)
  return Object.getOwnPropertyNames(version).filter((key) => !includes(internal, key))
}

/** Makes a property call `onGet` and `onSet`. */
function spyOn(target: Options, key: string, onGet?: (value: unknown) => void, onSet?: (value: unknown) => void): void {
  let value = target[key]
  Object.defineProperty(target, key, {
    configurable: true,
    get: () => (onGet?.(value), value),
    set: (given: unknown) => ((value = given), onSet?.(given)),
  })
}

/** Registries hold the old constructor. A new `cid` changes the vnode's tag, so Vue replaces the instance. */
function redirect(old: Constructor, next: Constructor): void {
  for (const key of IDENTITY)
    Object.defineProperty(old, key, { get: () => next[key], set: (value: unknown) => (next[key] = value) })
  old.prototype = next.prototype
}

function createAdapter(record: () => HotRecord): Adapter {
  const constructors = new Set<Constructor>()
  const instances = new Set<Instance>()
  const roots = new Set<Instance>()
  let isMerging = false

  function track(vm: Instance): void {
    instances.add(vm)
    roots.add(vm.$root)
    vm.$on('hook:destroyed', () => instances.delete(vm))
  }

  function trackFunctional(_h: unknown, context: unknown): void {
    const root = (context as { parent?: Instance } | undefined)?.parent?.$root
    if (root) roots.add(root)
  }

  function watchOptions(options: Options): void {
    const { functional } = options
    const isRead = (key: string): boolean =>
      includes(VNODE_OPTIONS, key) || (!!functional && includes(FUNCTIONAL_OPTIONS, key))
    const watch = {
      findNested: optionsOf,
      isVue: (key: string) => isMerging || (record().isRendering && isRead(key)),
      wrap: (key: string, value: unknown) =>
        functional && key === 'render' && !isMerging && isFunction(value)
          ? withCallBefore(value, trackFunctional)
          : value,
    }
    for (const key of Object.keys(options)) watchKey(options, key, options, record(), watch)
    isMerging = false
  }

  function watchConstructor(constructor: Constructor): void {
    if (constructors.has(constructor)) return
    constructors.add(constructor)
    watchOptions(constructor.options)
    // To make a vnode, Vue first reads `cid`, or `superOptions` if the component is lazy.
    const onRender = (): void => noteRendering(record())
    spyOn(constructor, 'cid', onRender)
    // After a global mixin, Vue merges the options again, between these two writes.
    spyOn(constructor, 'superOptions', onRender, () => (isMerging = true))
    spyOn(constructor, 'options', undefined, (options) => watchOptions(options as Options))
    spyOn(constructor, 'extendOptions', () => {
      if (!isMerging && isConstructor(record().versions[0])) record().expectations.set('extendOptions', () => false)
    })
    constructor.prototype._init = function (options) {
      constructor.super.prototype._init.call(this, options)
      track(this)
    }
  }

  /** `Vue.extend` looks in `_Ctor[0]` before it reads the options, and fills it afterwards. */
  function watchCache(version: Options): void {
    const cache = (version._Ctor || {}) as Options
    if (Object.keys(cache).some((cid) => cid !== '0')) record().isAltered = true
    if (cache[0]) watchConstructor(cache[0] as Constructor)
    spyOn(
      cache,
      '0',
      (cached) => (isMerging = !cached),
      (made) => watchConstructor(made as Constructor),
    )
    Object.defineProperty(version, '_Ctor', { value: cache, configurable: true, enumerable: false, writable: true })
  }

  function prepare(version: Options): void {
    const { versions } = record()
    if (version !== versions[versions.length - 1]) return
    if (isConstructor(version)) watchConstructor(version)
    else watchCache(version)
  }

  function refresh(next: Options): () => boolean {
    const old = Array.from(instances)
    const all = Array.from(constructors)
    const oldOptions = new Set<unknown>(all.map(({ options }) => options))
    const newest = isConstructor(next) ? next : all[0]?.super.extend(next)
    oldOptions.delete(newest?.options)
    for (const constructor of all) if (constructor !== newest) redirect(constructor, newest)
    old.forEach(evict)
    roots.forEach((root) => (root._isDestroyed ? roots.delete(root) : renderAgain(root)))
    return () =>
      old.some((vm) => !vm._isDestroyed) || Array.from(roots).some(({ _vnode }) => showsFunctional(_vnode, oldOptions))
  }

  // No parent will render an instance again that was made by hand.
  const fallback = (): 'reload' | undefined => (Array.from(instances).some((vm) => !vm.$vnode) ? 'reload' : undefined)

  return { keysOf, isVue: () => isMerging, prepare, fallback, refresh }
}

export const onVue2 = (): Vue => ({
  isReplaceable: (value): value is Options => isConstructor(value) || isOpenOptions(value),
  createAdapter,
})

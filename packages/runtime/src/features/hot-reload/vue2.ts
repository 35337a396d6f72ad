// Vue 2 has no hot reload of its own. As `vue-loader` does, this gives a constructor a new `cid`, which changes the tag
// of its vnodes.
import { includes } from '@hewn/language/includes'
import { isFunction, isOpenOptions, type Options } from '../../shared/component-options.js'
import type { Adapter } from './description.js'

interface Constructor extends Options {
  options: Options
  super: Constructor
  extend: (options: Options) => Constructor
}

interface Instance {
  constructor: Constructor
  $root: Instance
  $children: Instance[]
  $options: { parent?: Instance; displayName?: string; __name?: string; __hmrId?: string }
  $vnode?: {
    context?: Instance
    data?: { keepAlive?: boolean }
    componentOptions: { Ctor: Constructor; propsData?: object }
  }
  /** These two are `keep-alive`'s. */
  cache?: Record<string, { componentInstance?: Instance } | null>
  keys?: string[]
  _directInactive: boolean
  $forceUpdate: () => void
  $destroy: () => void
}

interface Vue {
  observable: (value: { count: number }) => { count: number; __ob__?: { dep: { constructor: unknown } } }
}

/** What says which component a constructor is. */
const IDENTITY = ['cid', 'options', 'superOptions', 'sealedOptions', 'extendOptions', 'prototype']

const isConstructor = (value: unknown): value is Constructor => isFunction(value) && 'cid' in value && 'super' in value

const constructorsOf = (versions: readonly Options[]): Constructor[] =>
  versions.flatMap((one) =>
    isConstructor(one) ? one : Object.values((one._Ctor ?? {}) as Record<string, Constructor>),
  )

const withDescendants = (vm: Instance): Instance[] => [vm].concat(vm.$children.flatMap(withDescendants))

function mountedInstances(): Instance[] {
  const elements = Array.from(document.querySelectorAll('*')) as { __vue__?: Instance }[]
  return Array.from(new Set(elements.flatMap((one) => one.__vue__?.$root ?? []))).flatMap(withDescendants)
}

const isOf = (vm: Instance, constructors: Constructor[]): boolean =>
  includes(constructors, vm.$vnode?.componentOptions.Ctor ?? vm.constructor)

/** `keep-alive` would hand the old instance to the new vnode, or keep it for good. */
function evict(vm: Instance): void {
  const data = vm.$vnode?.data
  const keeper = vm.$options.parent
  if (!data?.keepAlive || !keeper?.cache) return
  const { cache } = keeper
  for (const key in cache) if (cache[key]?.componentInstance === vm) cache[key] = null
  keeper.keys = keeper.keys?.filter((key) => cache[key])
  data.keepAlive = false
  if (vm._directInactive) vm.$destroy()
}

/** Whoever has made its vnode, and whoever shows it. */
function renderAgain(vm: Instance): void {
  evict(vm)
  vm.$vnode?.context?.$forceUpdate()
  vm.$options.parent?.$forceUpdate()
}

function reload(versions: readonly Options[], id: string): boolean {
  const next = versions[versions.length - 1]
  const old = constructorsOf(versions.slice(0, -1))
  const all = mountedInstances()
  const instances = all.filter((vm) => isOf(vm, old))
  for (const constructor of old) {
    const newest = isConstructor(next) ? next : constructor.super.extend(next)
    for (const key of IDENTITY) constructor[key] = newest[key]
  }
  instances.forEach(renderAgain)
  return !all.some((vm) => !vm.$vnode && vm.$options.__hmrId === id)
}

/** Vue pairs no new vnode with one that has another tag. */
function replaceChildren(test: (props: unknown) => boolean): boolean {
  const found = mountedInstances().filter(({ $vnode }) => test($vnode?.componentOptions.propsData))
  for (const vm of found) {
    Object.assign(vm.$vnode as object, { tag: 'replaced' })
    renderAgain(vm)
  }
  return found.length > 0
}

export function onVue2(Vue: Vue): Adapter {
  const Dep = Vue.observable({ count: 0 }).__ob__?.dep.constructor as { target?: { vm?: Instance } } | undefined
  return {
    signal() {
      const state = Vue.observable({ count: 0 })
      let count = 0
      return { track: () => state.count, trigger: () => void (state.count = ++count) }
    },
    isTracking() {
      // `keep-alive` would go by a name in the component's options, which a build does not have.
      const options = Dep?.target?.vm?.$options
      if (options?.displayName) options.__name = options.displayName
      return !!Dep?.target
    },
    renderingId: () => Dep?.target?.vm?.$options.__hmrId,
    replaceChildren,
    isComponent: (value): value is Options => isConstructor(value) || isOpenOptions(value),
    register(component, id, name, file) {
      // Vue merges a constructor's options again from `extendOptions` after a global mixin.
      const all = isConstructor(component) ? [component.options, component.extendOptions as Options] : [component]
      for (const options of all)
        Object.assign(options, { __file: file, __hmrId: id }, !options.name && { displayName: name })
    },
    otherDefinitions(versions) {
      const own = constructorsOf(versions)
      return mountedInstances().flatMap((vm) => (isOf(vm, own) ? [] : vm.constructor))
    },
    reload,
  }
}

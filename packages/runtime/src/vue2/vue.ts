import * as exported from 'vue'
import type { Conversions } from './controls.js'
import { runningFunctional } from './functional.js'
import type { CreateElement, Instance } from './types.js'

type Current = { proxy?: Instance } | null | undefined

interface Watcher {
  vm?: Instance
}

interface Dep {
  target?: Watcher | null
}

interface Api {
  default?: Api
  getCurrentInstance?: () => Current
  observable: (value: object) => { __ob__?: { dep: { constructor: Dep } } }
  prototype: Conversions & {
    $isServer: boolean
    _s: (value: unknown) => string
    $set: (target: unknown, key: unknown, value: unknown) => unknown
    _k: (code: number, modifier: string, codes: unknown, key: string, keys: unknown) => boolean
  }
}

// Read through a call: bundlers warn about a direct read of an export that Vue 2.6 lacks.
const api = /* @__PURE__ */ Object(exported) as Api

/** From a script tag, as a bundler's external, the module is the constructor itself. */
export const theVue = (): Api => api.default || api

let dep: Dep | undefined

/** Vue's internal `Dep` class. On a server nothing is reactive, so it cannot be found. */
const theDep = (): Dep | undefined => (dep ??= theVue().observable({}).__ob__?.dep.constructor)

/** Runs a function without tracking its reads as dependencies. */
export function untracked<Result>(read: () => Result): Result {
  const current = theDep() ?? {}
  const { target } = current
  current.target = undefined
  try {
    return read()
  } finally {
    current.target = target
  }
}

/** Vue 2.6 tells who is rendering only through its watcher, which `renderAs` does not change. */
let renderingAs: Instance | undefined

/**
 * Runs `draw` inside a render of `vm`, so that helpers and Vue's `h` see it as current, and errors are reported for it.
 */
export function renderAs<Content>(vm: Instance, draw: () => Content): Content | undefined {
  const { render } = vm.$options
  const outer = renderingAs
  let content: Content | undefined
  vm.$options.render = () => void (content = draw())
  renderingAs = vm
  try {
    vm._render()
  } finally {
    vm.$options.render = render
    renderingAs = outer
  }
  return content
}

/** The component that is rendering. `hint` is what `@vue/composition-api` takes it to be. */
export function currentInstance(hint?: Current): Instance | undefined {
  if (renderingAs) return renderingAs
  const getCurrent = api.getCurrentInstance || theVue().getCurrentInstance
  const current = hint || (getCurrent && getCurrent())
  if (current) return current.proxy || (current as Instance)
  // Vue 2.6 tells only through the watcher.
  return theDep()?.target?.vm
}

/** A functional component has no instance, and runs while another is the current one. */
const hOf = (vm: Instance | undefined): CreateElement | undefined => runningFunctional(vm) || vm?.$createElement

export function lateH(tag?: unknown, data?: never, children?: unknown): ReturnType<CreateElement> {
  const h = hOf(currentInstance())
  if (!h) throw new Error('Use JSX in render, setup or a method, or pass `h`. (no-component)')
  return h(tag, data, children)
}

/** The `h` of the component that is rendering, else `fallback`, else one that looks again when called. */
export function currentH(fallback?: CreateElement, hint?: Current): CreateElement {
  return hOf(currentInstance(hint)) || fallback || (lateH as CreateElement)
}

/** An `h` that delegates to the component that is rendering, or to `fallback` if none is. */
type Loan = CreateElement & { fallback?: CreateElement }

/**
 * The `h` for the closures that a helper function creates. If `setup` called the helper, it is a composable, and their
 * JSX belongs to that component. Otherwise it belongs to the component that renders them.
 */
export function lendH(outer?: Loan, hint?: Current): Loan {
  if (outer && !outer.fallback) return outer
  const vm = currentInstance(hint)
  const fallback = currentH(outer && outer.fallback, hint)
  // Vue makes the data after `setup` has run.
  if (vm && !vm._data) return fallback
  const loan: Loan = (tag, data, children) => currentH(fallback)(tag, data, children)
  loan.fallback = fallback
  return loan
}

export const borrowH = (loan: Loan, hint?: Current): CreateElement =>
  loan.fallback ? currentH(loan.fallback, hint) : loan

/**
 * Vue's prototype methods that need no instance, such as `$set` and `_k`, the key test that knows
 * `Vue.config.keyCodes`.
 */
export const methods = (): Api['prototype'] => theVue().prototype

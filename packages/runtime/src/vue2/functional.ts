// Plain functions as components, and the `h` of a functional component for the helpers that it calls.
import { findRegistered, ownerOf } from './owner.js'
import type { CreateElement, Data, Instance } from './types.js'

type Plain = (...args: unknown[]) => unknown

export interface Context {
  data: Data
  children?: unknown[]
}

let running: CreateElement | undefined

/** The `h` of the functional component whose helper is running, unless `vm` has nothing to do with that component. */
export function runningFunctional(vm: Instance | undefined): CreateElement | undefined {
  if (!running || !vm) return running
  const author = ownerOf(running)?._self
  let around: Instance | undefined = vm._self
  while (around && around !== author) around = around.$parent
  return around && running
}

/**
 * Wraps a helper so that its JSX uses this `h`. Vue fills a named slot only if the content and the component tag share
 * their `h`.
 */
export const withH =
  (h: CreateElement, helper: Plain, self?: unknown): Plain =>
  (...args) => {
    const outer = running
    running = h
    try {
      return helper.apply(self, args)
    } finally {
      running = outer
    }
  }

/** An async component gives a promise, or options that hold one as `component`. */
export function isLoading(result: unknown): boolean {
  const { then, component } = (result || {}) as { then?: unknown; component?: unknown }
  return !!(then || component)
}

/** How a function gets its `h`: from the code around it, as a helper does, or as its first argument. */
export type Calling = 'nested' | 'helper' | 'render'

/**
 * Makes a function work as a component too. Vue takes any function for the loader of an async component, and keeps
 * what that has loaded as `resolved`. Of a functional component's constructor, it reads only the options.
 */
export function functional(fn: Plain, calling: Calling = 'helper'): Plain {
  const define = (value: unknown): Plain =>
    Object.defineProperty(fn, 'resolved', { value, writable: true, configurable: true })
  function render(h: CreateElement, context: Context): unknown {
    const result = calling === 'render' ? fn(h, context) : (calling === 'helper' ? withH(h, fn) : fn)(context)
    if (!isLoading(result)) return result
    // It turned out to load an async component, and must not be called twice.
    const load = (): unknown => result
    define({
      options: { functional: true, render: (h: CreateElement, next: Context) => h(load, next.data, next.children) },
    })
    return h(load, context.data, context.children)
  }
  return define({ options: { name: fn.name, functional: true, render } })
}

interface Component {
  functional?: boolean
  options?: Component
  /** What `functional` has given a plain function. */
  resolved?: Component
}

export function isFunctional(tag: unknown, owner: Instance | undefined): boolean {
  const found = (typeof tag === 'string' ? findRegistered(tag, owner) : tag) as Component | undefined
  const component = found?.resolved ?? found
  return !!(component?.options ?? component)?.functional
}

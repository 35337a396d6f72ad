// Helpers for patching an exported component, shared by hot reload and server rendering.
import { isObject } from './is-object.js'

export type Options = Record<string, unknown>
export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown

export const isFunction = (value: unknown): value is AnyFunction => typeof value === 'function'

/** Whether it has the shape of a component's options, and can be changed. */
export function isOpenOptions(value: unknown): value is Options {
  if (!isObject(value) || isFunction(value) || !Object.isExtensible(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  if (prototype && Object.getPrototypeOf(prototype)) return false
  return isFunction(value.render) || isFunction(value.setup) || isObject(value.extends) || Array.isArray(value.mixins)
}

/** Copies `length` and `name`. Vue passes a context only to a function that declares a parameter for it. */
function copySignature(copy: AnyFunction, original: AnyFunction): AnyFunction {
  Object.defineProperty(copy, 'length', { value: original.length, configurable: true })
  return Object.defineProperty(copy, 'name', { value: original.name, configurable: true })
}

/** A function like `original`, which calls `first` with the same `this` and arguments before it. */
export function withCallBefore(original: AnyFunction, first: AnyFunction): AnyFunction {
  function both(this: unknown, ...args: unknown[]): unknown {
    first.apply(this, args)
    return original.apply(this, args)
  }
  return Object.assign(copySignature(both, original), original)
}

import { isFunction, type AnyFunction } from '../../shared/component-options.js'

/** Vue passes a context only if `setup.length` is 2 or more, and `length` stops at a parameter that has a default. */
export function takingContext<Definition extends AnyFunction | { setup: AnyFunction }>(
  definition: Definition,
): Definition {
  Object.defineProperty(isFunction(definition) ? definition : definition.setup, 'length', { value: 2 })
  return definition
}

// A method named `map` is not always an array's. Any other may look at what its callback gives, so it must get vnodes.

type Callback = (...args: unknown[]) => unknown
type Methods = Record<string, (callback: Callback, ...rest: unknown[]) => unknown>

/** Gives what to call the method on. `build` makes the vnodes of the drafts in a value. */
export function listFor(list: unknown, method: string, build: (value: unknown) => unknown): unknown {
  const isArray = Array.isArray(list) && list.constructor === Array && !Object.getOwnPropertyDescriptor(list, method)
  if (isArray || !(list as Methods | undefined)?.[method]) return list
  const wrapper: Methods = {}
  wrapper[method] = (callback, ...rest) => {
    function building(this: unknown, ...args: unknown[]): unknown {
      return build(callback.apply(this, args))
    }
    return (list as Methods)[method](Object.defineProperty(building, 'length', { value: callback.length }), ...rest)
  }
  return wrapper
}

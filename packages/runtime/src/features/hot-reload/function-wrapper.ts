// A function cannot be patched, so one that may be a component is exported in a wrapper that calls its newest version.
import { copySignature, type AnyFunction } from '../../shared/component-options.js'

interface Content {
  fn: AnyFunction
  onCall?: () => void
}

const contents = /* @__PURE__ */ new WeakMap<object, Content>()

export const isWrapper = (value: unknown): boolean => contents.has(value as object)

export function hotFunction(fn: AnyFunction): AnyFunction {
  const content: Content = { fn }
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    content.onCall?.()
    return content.fn.apply(this, args)
  }
  contents.set(wrapper, content)
  return copySignature(wrapper, fn)
}

/** Points the wrapper at the function inside `newest`. `onCall` runs before each call. */
export function updateWrapper(wrapper: object, newest: object, onCall: () => void): void {
  const { fn } = contents.get(newest) as Content
  Object.assign(contents.get(wrapper) as Content, { fn, onCall })
  copySignature(wrapper as AnyFunction, fn)
}

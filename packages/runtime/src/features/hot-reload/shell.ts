// A function cannot be changed, so one that may be a component is exported in a shell that calls its newest version.
import { imitate, type AnyFunction } from '../../shared/component-options.js'

interface Content {
  fn: AnyFunction
  onCall?: () => void
}

const contents = /* @__PURE__ */ new WeakMap<object, Content>()

export const isShell = (value: unknown): boolean => contents.has(value as object)

export function hotFunction(fn: AnyFunction): AnyFunction {
  const content: Content = { fn }
  function shell(this: unknown, ...args: unknown[]): unknown {
    content.onCall?.()
    return content.fn.apply(this, args)
  }
  contents.set(shell, content)
  return imitate(shell, fn)
}

/** Has the shell call `onCall`, and then the function that is in `newest`. */
export function refill(shell: object, newest: object, onCall: () => void): void {
  const { fn } = contents.get(newest) as Content
  Object.assign(contents.get(shell) as Content, { fn, onCall })
  imitate(shell as AnyFunction, fn)
}

import { isLoading, type Context } from '@hewn/runtime/vue2/functional'
import type { CreateElement } from '@hewn/runtime/vue2/types'
import { asAuthor } from './author.js'

type Plain = ((context: Context) => unknown) & { cid?: number }

const components = /* @__PURE__ */ new WeakMap<Plain, unknown>()

/**
 * Turns a plain function into a component. Only its result shows whether it is functional or loads an async component.
 */
export function toComponent(tag: unknown): unknown {
  const fn = tag as Plain
  // Vue's constructors have a `cid`.
  if (typeof fn !== 'function' || 'cid' in fn) return tag
  if (!components.has(fn)) {
    components.set(fn, {
      functional: true,
      render(h: CreateElement, context: Context) {
        const result = asAuthor(h, () => fn(context))
        if (!isLoading(result)) return result
        const load = (): unknown => result
        components.set(fn, load)
        return h(load, context.data, context.children)
      },
    })
  }
  return components.get(fn)
}

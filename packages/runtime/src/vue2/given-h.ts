// Handles a variable `h` that the file also uses itself. It may be a translation function or a callback, so JSX never
// calls it just to find out.
import type { CreateElement, Instance, VNode } from './types.js'
import { currentH, currentInstance, lateH, theVue } from './vue.js'
import { hasVuesSource } from './vues-h.js'

type Given = (...args: unknown[]) => unknown

/** Functions known to wrap Vue's `h`: user code has called them with a tag, and got a vnode of that tag. */
const wrappers = /* @__PURE__ */ new WeakMap<object, boolean>()

function isVNodeOf(tag: unknown, result: unknown): boolean {
  if (!tag || !result || typeof result !== 'object' || !('componentOptions' in result)) return false
  const options = result.componentOptions as { tag?: string; Ctor: { extendOptions?: object } } | undefined
  if (!options) return (result as VNode).tag === tag
  return options.tag === tag || options.Ctor === tag || options.Ctor.extendOptions === tag
}

/** Wraps `h` in a call that the user wrote, to learn from the result whether it makes vnodes. */
export const watchH =
  (h: Given): Given =>
  (...args) => {
    const result = h(...args)
    if (isVNodeOf(args[0], result)) wrappers.set(h, true)
    return result
  }

/** Whether `h` is that of the component, or of one around it. A test library may have replaced Vue's. */
function isWithin(vm: Instance | undefined, h: unknown): boolean {
  while (vm && vm.$createElement !== h) vm = vm.$parent
  return !!vm
}

let blank: Instance | undefined

/** The fallback for JSX that runs with no current component, before its `h` is known to make vnodes. */
const blankH: CreateElement = (tag, data, children) => {
  blank ??= new (theVue() as unknown as new () => Instance)()
  return blank.$createElement(tag, data, children)
}

/** `given` if it is Vue's `h` or has proved to be a wrapper of it, and else `otherwise`. */
export function givenH(given: unknown, otherwise: CreateElement): CreateElement {
  if (typeof given !== 'function') return otherwise
  const h = given as CreateElement
  if (hasVuesSource(h) || isWithin(currentInstance(), h)) return h
  // Checked on each call: children are evaluated first, and one of them may be the user's call of `h`.
  return (tag, data, children) => {
    if (wrappers.has(h)) return h(tag, data, children)
    return (otherwise === lateH ? currentH(blankH) : otherwise)(tag, data, children)
  }
}

// A function named `h` that the file has its own use for. It may be a translator or a callback, so it is never tried.
import type { CreateElement, Instance, VNode } from './types.js'
import { currentH, currentInstance, lateH, theVue } from './vue.js'
import { hasVuesSource } from './vues-h.js'

type Given = (...args: unknown[]) => unknown

/** Those that the user's own code has called with a tag, and that gave a vnode of it. */
const wrappers = /* @__PURE__ */ new WeakMap<object, boolean>()

function isVNodeOf(tag: unknown, result: unknown): boolean {
  if (!tag || !result || typeof result !== 'object' || !('componentOptions' in result)) return false
  const options = result.componentOptions as { tag?: string; Ctor: { extendOptions?: object } } | undefined
  if (!options) return (result as VNode).tag === tag
  return options.tag === tag || options.Ctor === tag || options.Ctor.extendOptions === tag
}

/** Stands in for `h` in a call that the user wrote, to learn from its result. */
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

/** For JSX that runs with no component before its `h` has shown what it is. */
const blankH: CreateElement = (tag, data, children) => {
  blank ??= new (theVue() as unknown as new () => Instance)()
  return blank.$createElement(tag, data, children)
}

/** `given` if it is Vue's `h` or has proved to be a wrapper of it, and else `otherwise`. */
export function givenH(given: unknown, otherwise: CreateElement): CreateElement {
  if (typeof given !== 'function') return otherwise
  const h = given as CreateElement
  if (hasVuesSource(h) || isWithin(currentInstance(), h)) return h
  // Children are made before their parent, so the proof may be among them.
  return (tag, data, children) => {
    if (wrappers.has(h)) return h(tag, data, children)
    return (otherwise === lateH ? currentH(blankH) : otherwise)(tag, data, children)
  }
}

import type { Place } from './place.js'
import { on } from './vue.js'

type Handler = (...args: unknown[]) => unknown

/** A promise is passed on, so that Vue reports its failure. */
function run(handler: unknown, event: Event): unknown {
  if (!Array.isArray(handler)) return handler && (handler as Handler)(event)
  let isStopped = false
  const stop = event.stopImmediatePropagation.bind(event)
  event.stopImmediatePropagation = () => ((isStopped = true), stop())
  return Promise.all(handler.map((one) => isStopped || run(one, event)))
}

/** A root gets the component's own listeners anyway, and a vnode calls a handler that comes both ways only once. */
function withoutInherited(handler: unknown, prop: string, { isRoot, isAdopted, owner }: Place): unknown {
  if (!isRoot || isAdopted || !owner || owner.type.inheritAttrs === false || !owner.attrs[prop]) return handler
  const inherited: unknown[] = [owner.attrs[prop]].flat()
  return [handler].flat().filter((one) => !inherited.includes(one))
}

/**
 * For a prop such as `onClickOnce`. The element gets one listener for good, which calls whatever the handler is by then.
 * `place` is the element's own.
 */
export function listen(prop: string): (element: Element, handler: () => unknown, place: Place) => void {
  const [, name, suffixes] = /^on(.*?)((?:Once|Passive|Capture)*)$/.exec(prop) as string[]
  const event = name[0] === ':' ? name.slice(1) : name.replace(/\B([A-Z])/g, '-$1').toLowerCase()
  const has = (option: string): true | undefined => suffixes.includes(option) || undefined
  const options = suffixes ? { once: has('Once'), passive: has('Passive'), capture: has('Capture') } : undefined
  return (element, handler, place) =>
    on(element, event, (fired) => run(withoutInherited(handler(), prop, place), fired), options)
}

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

/** For a prop such as `onClickOnce`. The element gets one listener for good, which calls whatever the handler is by then. */
export function listen(prop: string): (element: Element, handler: () => unknown) => void {
  const [, name, suffixes] = /^on(.*?)((?:Once|Passive|Capture)*)$/.exec(prop) as string[]
  const event = name[0] === ':' ? name.slice(1) : name.replace(/\B([A-Z])/g, '-$1').toLowerCase()
  const has = (option: string): true | undefined => suffixes.includes(option) || undefined
  const options = suffixes ? { once: has('Once'), passive: has('Passive'), capture: has('Capture') } : undefined
  return (element, handler) => on(element, event, (fired) => run(handler(), fired), options)
}

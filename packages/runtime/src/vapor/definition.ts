// A component whose `setup` gives a render function, as one that gives DOM.
import { hole, isBlock } from './hole.js'
import { Jsx } from './jsx.js'
import { currentNamespace, type Place } from './place.js'
import { slotsFor } from './slots.js'
import type { Slots } from './to-slots.js'
import type { Block } from './vue.js'
import { adapt, type Definition, type Fn } from './adapt.js'

interface Instance {
  slots: Slots
  readonly type: { render?: unknown }
}

const drawRoot = (render: () => unknown, owner: object): Block =>
  hole(render, { isRoot: true, namespace: currentNamespace(), owner: owner as Place['owner'] })

/** The context of `setup` is the instance, where `useSlots` looks too. */
function prepare(instance: Instance): void {
  instance.slots = slotsFor(instance, instance.slots)
}

const isContent = (value: unknown): boolean => value instanceof Jsx || (Array.isArray(value) && !value.every(isBlock))

/** Vue can draw a component again after an edit, and keep its state, only if it has a `render`. */
const render = (state: { draw: () => Block }): Block => state.draw()

/** Goes around the first argument of `defineVaporComponent`. */
export function definition(given: Definition): Definition {
  const instances = new WeakMap<object, object>()
  return adapt(given, {
    setup(setup, props, context) {
      const instance = context as Instance
      prepare(instance)
      instances.set(instance.slots, instance)
      function finish(result: unknown): unknown {
        if (typeof result !== 'function' && !isContent(result)) return result
        instance.type.render = render
        return { draw: () => drawRoot(typeof result === 'function' ? (result as Fn) : () => result, instance) }
      }
      const result = setup?.(props, instance)
      return result instanceof Promise ? result.then(finish) : finish(result)
    },
    render: (own, args) => drawRoot(() => own(...args), instances.get(args[4] as object) as object),
  })
}

const functionals = new WeakMap<Fn, object>()

/** A plain function runs again whenever what it reads has changed, as on vnodes. */
export function functional(view: Fn): object {
  if (!functionals.has(view)) {
    const setup = (props: object, instance: Instance): Block => {
      prepare(instance)
      return drawRoot(() => view(props, instance), instance)
    }
    functionals.set(view, Object.assign(setup, { displayName: view.name }, view, { __vapor: true }))
  }
  return functionals.get(view) as object
}

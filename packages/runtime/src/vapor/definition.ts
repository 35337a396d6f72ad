// A component whose `setup` gives a render function, as one that gives DOM.
import { isObject } from '../shared/is-object.js'
import { hole, isBlock } from './hole.js'
import { Jsx } from './jsx.js'
import { currentNamespace, type Place } from './place.js'
import { slotsFor } from './slots.js'
import type { Slots } from './to-slots.js'
import type { Block } from './vue.js'
import { adapt, type Definition, type Fn } from './adapt.js'

const drawRoot = (render: () => unknown, owner: object): Block =>
  hole(render, { isRoot: true, namespace: currentNamespace(), owner: owner as Place['owner'] })

/** The context of `setup` is the instance, where `useSlots` looks too. */
function prepare(instance: { slots: Slots }): void {
  instance.slots = slotsFor(instance, instance.slots)
}

/** Goes around the first argument of `defineVaporComponent`. */
export function definition(given: Definition): Definition {
  const instances = new WeakMap<object, object>()
  return adapt(given, {
    setup(setup, props, instance) {
      prepare(instance as { slots: Slots })
      instances.set((instance as { slots: Slots }).slots, instance)
      function finish(result: unknown): unknown {
        if (typeof result === 'function') return drawRoot(result as Fn, instance)
        return result instanceof Jsx || (Array.isArray(result) && !result.every(isBlock))
          ? drawRoot(() => result, instance)
          : result
      }
      const result = setup?.(props, instance)
      // After an `await`, Vue calls a function that `setup` gives, with the instance current.
      if (result instanceof Promise) return result.then((late) => (isRenderable(late) ? () => finish(late) : late))
      return finish(result)
    },
    render: (render, args) => drawRoot(() => render(...args), instances.get(args[4] as object) as object),
  })
}

const isRenderable = (value: unknown): boolean => !isObject(value) || value instanceof Jsx || Array.isArray(value)

const functionals = new WeakMap<Fn, object>()

/** A plain function runs again whenever what it reads has changed, as on vnodes. */
export function functional(render: Fn & { displayName?: string }): object {
  if (!functionals.has(render)) {
    const setup = (props: object, instance: { slots: Slots }): Block => {
      prepare(instance)
      return drawRoot(() => render(props, instance), instance)
    }
    functionals.set(render, Object.assign(setup, { displayName: render.name }, render, { __vapor: true }))
  }
  return functionals.get(render) as object
}

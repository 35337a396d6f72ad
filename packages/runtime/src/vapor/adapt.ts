export type Fn = (...args: unknown[]) => unknown

export type Definition = Fn | { setup?: Fn; render?: Fn }

interface Adapter {
  readonly setup: (setup: Fn | undefined, props: unknown, context: object) => unknown
  readonly render: (render: Fn, args: unknown[]) => unknown
}

/** Gives the definition of a component, with the adapter around its `setup` and its `render`. */
export function adapt(given: Definition, adapter: Adapter): Definition {
  const own = typeof given === 'function' ? given : given.setup
  const setup: Fn = (props, context) => adapter.setup(own, props, context as object)
  Object.assign(setup, { __vapor: true })
  // The component takes its name from the function.
  if (typeof given === 'function') return Object.defineProperty(setup, 'name', { value: given.name })
  const { render } = given
  return { ...given, setup, ...(render && { render: (...args: unknown[]) => adapter.render(render, args) }) }
}

import type { Options } from '../../shared/component-options.js'

type Props = Record<string, Options>

/** Adds the defaults when Vue first reads the props. At the definition, their variables may have no value yet. */
export function withLateDefaults(props: Props, readDefaults: () => Options | undefined): Props {
  const late: Props = {}
  let defaults: Options | undefined
  Object.keys(props).forEach((name) => {
    Object.defineProperty(late, name, {
      enumerable: true,
      configurable: true,
      get(): Options {
        defaults = defaults ?? readDefaults() ?? {}
        return name in defaults ? Object.assign({}, props[name], { default: defaults[name] }) : props[name]
      },
    })
  })
  return late
}

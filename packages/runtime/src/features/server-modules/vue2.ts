import { isFunction, isOpenOptions, withCallBefore, type Options } from '../../shared/component-options.js'
import { addModule, type ServerContext } from './modules.js'

type Instance = { $ssrContext?: ServerContext } | null | undefined

function mark(options: Options, name: string): void {
  function note(this: unknown, _h?: unknown, context?: unknown): void {
    const vm = (options.functional ? (context as { parent?: Instance } | undefined)?.parent : this) as Instance
    addModule(vm?.$ssrContext, name)
  }
  // An object with only `render` may be a table column, so it must not get a new key.
  if (isFunction(options.render) && !options.setup) options.render = withCallBefore(options.render, note)
  else options.beforeCreate = ([note] as unknown[]).concat(options.beforeCreate || [])
}

/** Makes each component add `name` to the SSR context when it renders. */
export function serverModule(name: string, components: unknown[]): void {
  for (const component of components) {
    const options = isFunction(component) ? (component as { options?: unknown }).options : component
    if (isOpenOptions(options)) mark(options, name)
  }
}

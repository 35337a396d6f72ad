import { getCurrentInstance, inject, ssrContextKey } from 'vue3'
import { isFunction, isOpenOptions, withCallBefore } from '../../shared/component-options.js'
import { addModule, type ServerContext } from './modules.js'

/** Adds `name` to the server's context. `useSSRContext` would warn where there is none. */
export function noteServerModule(name: string): void {
  if (getCurrentInstance()) addModule(inject<ServerContext | null>(ssrContextKey, null), name)
}

/** Makes each component add `name` to the SSR context when it renders. */
export function serverModule(name: string, components: unknown[]): void {
  const note = (): void => noteServerModule(name)
  for (const options of components) {
    if (!isOpenOptions(options)) continue
    if (isFunction(options.setup)) options.setup = withCallBefore(options.setup, note)
    // An object with only `render` may be a table column, so it must not get a new key.
    else if (isFunction(options.render)) options.render = withCallBefore(options.render, note)
    else options.setup = note
  }
}

import { getCurrentInstance, inject, ssrContextKey } from 'vue3'
import { isFunction, isOpenOptions, precede } from '../../shared/component-options.js'
import { addModule, type ServerContext } from './modules.js'

/** Adds `name` to the server's context. `useSSRContext` would warn where there is none. */
export function noteServerModule(name: string): void {
  if (getCurrentInstance()) addModule(inject<ServerContext | null>(ssrContextKey, null), name)
}

/** Has each component add `name` to the server's context when it renders. */
export function serverModule(name: string, components: unknown[]): void {
  const note = (): void => noteServerModule(name)
  for (const options of components) {
    if (!isOpenOptions(options)) continue
    if (isFunction(options.setup)) options.setup = precede(options.setup, note)
    // What has only `render` may be a table's column, and should not get a new key.
    else if (isFunction(options.render)) options.render = precede(options.render, note)
    else options.setup = note
  }
}

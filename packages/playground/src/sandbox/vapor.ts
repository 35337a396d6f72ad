// The build gives this file and the runtime one Vue, under each of its names.
import * as runtime from '@hewn/babel-preset-jsx/runtime'
import * as vaporRuntime from '@hewn/babel-preset-jsx/runtime/vapor'
import * as vue3Runtime from '@hewn/babel-preset-jsx/runtime/vue3'
import * as vue from 'vue36'
import { readWarningsFromConsole } from './console.js'
import { handleVueError } from './from-vue.js'
import { serve } from './run.js'

const modules = {
  vue,
  '@hewn/babel-preset-jsx/runtime': runtime,
  '@hewn/babel-preset-jsx/runtime/vapor': vaporRuntime,
  '@hewn/babel-preset-jsx/runtime/vue3': vue3Runtime,
}

/** For a Vapor component, Vue gives its inner instance, which has no `$el`. */
type Failed = { $el: unknown } | { isMounted: boolean }

function handleError(error: unknown, component: Failed | null): void {
  handleVueError(error, !component || '$el' in component ? component : { $el: component.isMounted })
}

// Its type comes from the packages of Vue 3.5 at the root.
const interop = vue.vaporInteropPlugin as unknown as vue.Plugin

readWarningsFromConsole()

serve(modules, (component, host) => {
  const app = vue.createApp(component).use(interop)
  app.config.errorHandler = handleError
  app.mount(host)
})

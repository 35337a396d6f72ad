import * as runtime from '@hewn/babel-preset-jsx/runtime'
import * as vue3Runtime from '@hewn/babel-preset-jsx/runtime/vue3'
import * as vue from 'vue3'
import { readWarningsFromConsole } from './console.js'
import { handleVueError } from './from-vue.js'
import { serve } from './run.js'

const modules = { vue, '@hewn/babel-preset-jsx/runtime': runtime, '@hewn/babel-preset-jsx/runtime/vue3': vue3Runtime }

readWarningsFromConsole()

serve(modules, (component, host) => {
  const app = vue.createApp(component)
  app.config.errorHandler = handleVueError
  app.mount(host)
})

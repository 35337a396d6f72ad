import * as runtime from '@hewn/babel-preset-jsx/runtime'
import * as vue3Runtime from '@hewn/babel-preset-jsx/runtime/vue3'
import * as vue from 'vue3'
import { handleVueError, handleVueWarning } from './from-vue.js'
import { serve } from './run.js'

const modules = { vue, '@hewn/babel-preset-jsx/runtime': runtime, '@hewn/babel-preset-jsx/runtime/vue3': vue3Runtime }

// Only a warning that comes while a component is at work reaches `warnHandler`, so all are read from the console.
const { warn } = console
console.warn = (...values: unknown[]) => {
  const [first] = values
  if (typeof first === 'string' && first.startsWith('[Vue warn]')) handleVueWarning(first)
  else warn(...values)
}

serve(modules, (component, host) => {
  const app = vue.createApp(component)
  app.config.errorHandler = handleVueError
  app.mount(host)
})

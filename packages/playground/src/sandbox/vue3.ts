import * as runtime from '@hewn/vue-jsx/runtime'
import * as vue3Runtime from '@hewn/vue-jsx/runtime/vue3'
import * as vue from 'vue3'
import { say } from './report.js'
import { fail, serve } from './run.js'

const modules = { vue, '@hewn/babel-preset-jsx/runtime': runtime, '@hewn/babel-preset-jsx/runtime/vue3': vue3Runtime }

serve(modules, (component, host) => {
  const app = vue.createApp(component)
  app.config.errorHandler = fail
  app.config.warnHandler = (message) => say('warning', `[Vue warn] ${message}`)
  app.mount(host)
})

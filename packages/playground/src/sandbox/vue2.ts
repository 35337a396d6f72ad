import * as runtime from '@hewn/vue-jsx/runtime'
import * as instance from '@hewn/vue-jsx/runtime/instance'
import * as vue from 'vue'
import { report, serve } from './run.js'

const Vue = vue.default
Vue.config.productionTip = Vue.config.devtools = false
Vue.config.warnHandler = (message) => message.startsWith('Error in') || report(`[Vue warn] ${message}`)

const modules = {
  vue: { ...vue, __esModule: true },
  '@hewn/babel-preset-jsx/runtime': runtime,
  '@hewn/babel-preset-jsx/runtime/instance': instance,
}

serve(modules, (component, host, fail) => {
  Vue.config.errorHandler = fail
  const root = new Vue({ render: (h) => h('div', [h(component)]) }).$mount(
    host.appendChild(document.createElement('div')),
  )
  return () => root.$destroy()
})

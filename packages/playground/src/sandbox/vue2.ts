import * as runtime from '@hewn/babel-preset-jsx/runtime'
import * as instance from '@hewn/babel-preset-jsx/runtime/instance'
import * as vue from 'vue'
import { handleVueError, handleVueWarning } from './from-vue.js'
import { say } from './report.js'
import { fail, serve } from './run.js'

const Vue = vue.default
Vue.config.productionTip = Vue.config.devtools = false
Vue.config.errorHandler = handleVueError
Vue.config.warnHandler = (message) => message.startsWith('Error in') || handleVueWarning(`[Vue warn] ${message}`)

const modules = {
  vue: { ...vue, __esModule: true },
  '@hewn/babel-preset-jsx/runtime': runtime,
  '@hewn/babel-preset-jsx/runtime/instance': instance,
}

const PLAIN_FUNCTION =
  'The default export is a plain function, which Vue 2 takes for an async component and shows as nothing. ' +
  'Write `export default () => <p />` with `functional` on, or an object with `render` or `setup`, or choose Vue 3.'

/** What Vue 2 expects of a function is a promise. Any other result would leave the preview blank, with no word. */
function explaining(load: (...settlers: unknown[]) => unknown): (...settlers: unknown[]) => unknown {
  return (...settlers) => {
    try {
      const result = load(...settlers)
      if (result instanceof Promise) return result
    } catch (error) {
      fail(error)
    }
    say('error', PLAIN_FUNCTION, '')
    return undefined
  }
}

type Loader = { name: string; resolved?: object }

function unloadedIn(vnode: (vue.VNode & { asyncFactory?: Loader }) | undefined): string[] {
  if (vnode?.asyncFactory && !vnode.asyncFactory.resolved) return [vnode.asyncFactory.name || 'A component']
  const inside = vnode?.componentInstance ? [treeOf(vnode.componentInstance)] : (vnode?.children ?? [])
  return inside.flatMap(unloadedIn)
}

const treeOf = (component: object): vue.VNode | undefined => (component as { _vnode?: vue.VNode })._vnode

serve(modules, (given, host) => {
  // What `Vue.extend` gives is a function too.
  const component = typeof given === 'function' && !('cid' in given) ? explaining(given as () => unknown) : given
  const root = new Vue({ render: (h) => h('div', [h(component)]) })
  root.$mount(host.appendChild(document.createElement('div')))
  return () => unloadedIn(treeOf(root))
})

// What compiled code imports. The names are typed from the modules that export them.
import type * as Runtime from '@hewn/runtime'
import type * as Hot from '@hewn/runtime/hot'
import type * as Instance from '@hewn/runtime/instance'
import type * as VaporRuntime from '@hewn/runtime/vapor'
import type * as VaporServer from '@hewn/runtime/vapor-server'
import type * as Vue3Runtime from '@hewn/runtime/vue3'
import type * as Vue3 from 'vue3'
import { call, member, variable } from './build.js'
import type { Helper, HelperSource, Plan } from './tree.js'

export const helper = (source: HelperSource, name: string): Helper => ({
  kind: 'helper',
  constness: 'constant',
  source,
  name,
})

export const runtime = (name: keyof typeof Runtime): Helper => helper('runtime', name)
export const instanceRuntime = (name: keyof typeof Instance): Helper => helper('runtime/instance', name)
export const vue3Runtime = (name: keyof typeof Vue3Runtime): Helper => helper('runtime/vue3', name)
export const vaporRuntime = (name: keyof typeof VaporRuntime): Helper => helper('runtime/vapor', name)
export const vaporServer = (name: keyof typeof VaporServer): Helper => helper('runtime/vapor-server', name)
export const hotRuntime = (name: keyof typeof Hot): Helper => helper('runtime/hot', name)
export const vue3 = (name: keyof typeof Vue3): Helper => helper('vue', name)

/** A method of Vue 2's, from the variable that holds a component if there is one, and else from Vue itself. */
export const vue2Method = (instance: string | undefined, name: keyof ReturnType<typeof Instance.methods>): Plan =>
  member(instance ? variable(instance) : call(instanceRuntime('methods')), name)

import { register, type Components } from './registry.js'

declare const __VUE_HMR_RUNTIME__:
  | { createRecord: (id: string, component: object) => boolean; reload: (id: string, component: object) => void }
  | undefined

function swap(id: string, component: { __hmrId?: string }, earlier: object[]): boolean {
  // Vue's production build has no such runtime, and it cannot update a function in place.
  if (typeof __VUE_HMR_RUNTIME__ === 'undefined' || typeof component === 'function') return !earlier.length
  component.__hmrId = id
  if (!__VUE_HMR_RUNTIME__.createRecord(id, component)) __VUE_HMR_RUNTIME__.reload(id, component)
  return true
}

export const hotVue3 = (file: string, components: Components, signature: string): boolean =>
  register(file, components, signature, swap)

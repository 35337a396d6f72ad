// Helpers for Vue 2 that import Vue.
export { borrowH, currentH, currentInstance, lendH, methods, theVue } from './vue2/vue.js'
export { givenH, watchH } from './vue2/given-h.js'
export { tryRead } from './shared/try-read.js'
export { memo } from './features/memo/vue2/wrapper.js'
export { looseMemo } from './features/memo/vue2/group.js'
export { memoParent } from './features/memo/vue2/parent.js'
export { tracked } from './features/optimize/vue2/tracked.js'

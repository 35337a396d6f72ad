// Helpers for Vue 2 that import Vue.
export { borrowH, currentH, currentInstance, lendH, methods } from './vue2/vue.js'
export { givenH, watchH } from './vue2/given-h.js'
export { tryRead } from './shared/try-read.js'
export { memo } from './vue2/memo.js'
export { memoGroup } from './vue2/memo-group.js'
export { memoParent } from './vue2/memo-parent.js'
export { tracked } from './vue2/tracked.js'

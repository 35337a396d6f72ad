// Helpers for Vue 2 that import Vue.
export { checkKeyCodes, currentH, currentInstance, set } from './vue2/vue.js'
export { memo } from './vue2/memo.js'

// Helpers for Vue 2 that import Vue.
export { currentH, currentInstance, givenH, lentH, methods } from './vue2/vue.js'
export { memo } from './vue2/memo.js'

// Helpers for Vue 2 that import Vue.
export { borrowH, currentH, currentInstance, givenH, ifDeclared, lendH, methods } from './vue2/vue.js'
export { memo } from './vue2/memo.js'

// Imported only under the `hmr` option.
export { hotVue2 } from './hot/vue2.js'
export { hotVue3 } from './hot/vue3.js'

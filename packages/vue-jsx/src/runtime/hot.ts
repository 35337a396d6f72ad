// Imported only under the `hmr` option.
export { hotFunction } from './hot/shell.js'
export { viteUpdate } from './hot/vite.js'
export { onVue2 } from './hot/vue2.js'
export { onVue3 } from './hot/vue3.js'
export { webpackUpdate } from './hot/webpack.js'

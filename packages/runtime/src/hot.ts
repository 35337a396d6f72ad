// Imported only under the `hmr` option.
export { hotFunction } from './features/hot-reload/function-wrapper.js'
export { viteUpdate } from './features/hot-reload/vite.js'
export { onVue2 } from './features/hot-reload/vue2.js'
export { onVue3 } from './features/hot-reload/vue3.js'
export { webpackUpdate } from './features/hot-reload/webpack.js'

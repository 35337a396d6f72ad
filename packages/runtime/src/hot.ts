// Imported only under the `hmr` option.
export { hotDraft, hotMemo, render, same, track, trackSlot, view } from './features/hot-reload/jsx.js'
export { close, isKept, keptValue } from './features/hot-reload/module.js'
export { openInVite } from './features/hot-reload/vite.js'
export { onVue2 } from './features/hot-reload/vue2.js'
export { onVue3 } from './features/hot-reload/vue3.js'
export { openInWebpack } from './features/hot-reload/webpack.js'

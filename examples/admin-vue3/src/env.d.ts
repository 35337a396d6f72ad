/// <reference types="vite/client" />
/// <reference types="@hewn/vite-plugin-vue-jsx/client" />
import '@hewn/vue-jsx/vue3-types'

import * as exported from 'vue'
import App from './App'

// Each major lacks what the other starts an app with.
const { createApp, default: Vue } = { ...exported }

if (createApp) createApp(App).mount('#app')
else new Vue({ render: (h) => h(App) }).$mount('#app')

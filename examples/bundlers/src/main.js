import { createApp } from 'vue'
import App from './App.tsx'

createApp(App).mount('#app')

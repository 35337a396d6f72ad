import 'element-plus/dist/index.css'
import './style.css'
import { ElLoading } from 'element-plus'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './App'
import { router } from './router'

createApp(App).use(createPinia()).use(router).use(ElLoading).mount('#app')

import 'element-ui/lib/theme-chalk/index.css'
import './style.css'
import ElementUI from 'element-ui'
import locale from 'element-ui/lib/locale/lang/en'
import Vue from 'vue'
import App from './App'
import { router } from './router'
import { store } from './store'

Vue.use(ElementUI, { locale })

new Vue({ router, store, render: (h) => h(App) }).$mount('#app')

import Vue from 'vue'
import { App } from './ui/App.js'

new Vue({ render: () => <App /> }).$mount('#app')

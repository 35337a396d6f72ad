import Vue from 'vue'
import { App } from './App.js'

new Vue({ render: () => <App /> }).$mount('#app')

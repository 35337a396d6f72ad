import Vue from 'vue'
import App from './App'

new Vue({ render: () => <App /> }).$mount('#app')

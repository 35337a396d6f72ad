import Vue from 'vue'
import App from './App.vue'

new Vue({ render: () => <App /> }).$mount('#app')

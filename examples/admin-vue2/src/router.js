import Vue from 'vue'
import VueRouter from 'vue-router'
import Dashboard from './pages/Dashboard'

Vue.use(VueRouter)

// A route has the name of its component, which is what `keep-alive` goes by.
export const routes = [
  { path: '/', name: 'Dashboard', component: Dashboard, meta: { keepAlive: true } },
  { path: '/users', name: 'Users', component: () => import('./pages/users/Users'), meta: { keepAlive: true } },
  { path: '/reports', name: 'Reports', component: () => import('./pages/reports/Reports') },
  { path: '/settings', name: 'Settings', component: () => import('./pages/Settings') },
]

export const router = new VueRouter({ routes })

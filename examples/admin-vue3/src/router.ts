import { createRouter, createWebHashHistory, type RouteRecordRaw } from 'vue-router'
import Dashboard from './pages/Dashboard'

declare module 'vue-router' {
  interface RouteMeta {
    /** The page keeps its state for as long as its tab is open. */
    keepAlive?: boolean
  }
}

// A route has the name of its component, which is what `KeepAlive` goes by.
export const routes = [
  { path: '/', name: 'Dashboard', component: Dashboard, meta: { keepAlive: true } },
  { path: '/users', name: 'Users', component: () => import('./pages/users/Users'), meta: { keepAlive: true } },
  { path: '/reports', name: 'Reports', component: () => import('./pages/reports/Reports') },
  { path: '/settings', name: 'Settings', component: () => import('./pages/Settings') },
] satisfies RouteRecordRaw[]

export const router = createRouter({ history: createWebHashHistory(), routes })

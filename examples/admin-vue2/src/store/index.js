import Vue from 'vue'
import Vuex from 'vuex'
import settings from './settings'
import tabs from './tabs'
import users from './users'

Vue.use(Vuex)

export const store = new Vuex.Store({
  strict: process.env.NODE_ENV !== 'production',
  modules: { settings, tabs, users },
})

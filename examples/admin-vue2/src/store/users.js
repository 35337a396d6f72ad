import { getUsers } from '../api'

export default {
  namespaced: true,
  state: () => ({ all: [], loading: false }),
  getters: {
    active: (state) => state.all.filter((user) => user.active),
  },
  mutations: {
    setLoading(state, loading) {
      state.loading = loading
    },
    setAll(state, users) {
      state.all = users
    },
    add(state, fields) {
      state.all.unshift({ ...fields, id: Math.max(0, ...state.all.map((user) => user.id)) + 1 })
    },
    update(state, { id, ...fields }) {
      state.all = state.all.map((user) => (user.id === id ? { ...user, ...fields } : user))
    },
    remove(state, id) {
      state.all = state.all.filter((user) => user.id !== id)
    },
  },
  actions: {
    async load({ commit }) {
      commit('setLoading', true)
      try {
        commit('setAll', await getUsers())
      } finally {
        commit('setLoading', false)
      }
    },
  },
}

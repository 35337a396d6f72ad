export default {
  namespaced: true,
  state: () => ({ all: [] }),
  getters: {
    kept: (state) => state.all.filter((tab) => tab.keepAlive).map((tab) => tab.name),
  },
  mutations: {
    open(state, tab) {
      if (!state.all.some(({ name }) => name === tab.name)) state.all.push(tab)
    },
    close(state, name) {
      state.all = state.all.filter((tab) => tab.name !== name)
    },
  },
}

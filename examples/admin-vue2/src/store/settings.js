export default {
  namespaced: true,
  state: () => ({ title: 'Admin', pageSize: 5, tableSize: 'medium', striped: false, notice: '' }),
  mutations: {
    apply(state, settings) {
      Object.assign(state, settings)
    },
  },
}

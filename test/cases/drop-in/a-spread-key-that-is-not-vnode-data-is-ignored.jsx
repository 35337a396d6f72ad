export default {
  render() {
    return <p {...this.extra} />
  },
}

export const spec = {
  name: 'a spread key that is not vnode data is ignored',
  template: '<p />',
  data: { extra: { stray: 1 } },
}

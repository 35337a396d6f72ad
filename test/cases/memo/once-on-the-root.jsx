export default {
  render() {
    return <div v-once>{this.n}</div>
  },
}

export const spec = {
  name: 'v-once on the root',
  vue: 'any',
  template: '<div v-once>{{ n }}</div>',
  data: { n: 1 },
  steps: [
    ['set', 'n', 2],
    ['set', 'n', 3],
    ['call', '$forceUpdate'],
    ['call', '$forceUpdate'],
  ],
}

export default {
  render() {
    return (
      <p v-memo={[this.a]} id={this.a}>
        <b v-once>{this.n}</b>
      </p>
    )
  },
}

export const spec = {
  name: 'v-once inside a memo outlives the renders that skip it',
  vue: 'any',
  template: '<p :id="a"><b>1</b></p>',
  data: { a: 1, n: 1 },
  steps: [
    ['set', 'n', 2],
    ['call', '$forceUpdate'],
    ['set', 'a', 2],
  ],
}

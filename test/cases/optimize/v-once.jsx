export default {
  render() {
    return (
      <p>
        <b v-once>{this.n}</b>
        {this.n}
      </p>
    )
  },
}

export const spec = {
  name: 'v-once',
  vue: 'any',
  options: { optimize: true },
  template: '<p><b v-once>{{ n }}</b>{{ n }}</p>',
  data: { n: 1 },
  steps: [['set', 'n', 2]],
}

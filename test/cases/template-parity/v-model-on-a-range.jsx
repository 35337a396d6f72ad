export default {
  render() {
    return <input type="range" vModel_number={this.n} />
  },
}

export const spec = {
  name: 'vModel on a range',
  vue: 'any',
  template: '<input type="range" v-model.number="n">',
  data: { n: 5 },
  steps: [['type', 'input', '7']],
}

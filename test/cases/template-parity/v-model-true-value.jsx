export default {
  render() {
    return <input type="checkbox" true-value="y" false-value="n" vModel={this.s} />
  },
}

export const spec = {
  name: 'vModel true-value',
  vue: 'any',
  template: '<input type="checkbox" true-value="y" false-value="n" v-model="s">',
  data: { s: 'n' },
  steps: [['check', 'input']],
}

export default {
  render() {
    return <input vModel_number={this.n} />
  },
}

export const spec = {
  name: 'vModel number',
  template: '<input v-model.number="n">',
  data: { n: 0 },
  steps: [
    ['type', 'input', '1.5'],
    ['type', 'input', 'x'],
  ],
}

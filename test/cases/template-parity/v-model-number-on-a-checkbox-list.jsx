export default {
  render() {
    return <input type="checkbox" value={2} vModel_number={this.l} />
  },
}

export const spec = {
  name: 'vModel number on a checkbox list',
  vue: 'any',
  template: '<input type="checkbox" :value="2" v-model.number="l">',
  data: { l: [1] },
  steps: [
    ['check', 'input'],
    ['check', 'input', false],
  ],
}

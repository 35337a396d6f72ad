export default {
  render() {
    return <input vModel_trim={this.s} />
  },
}

export const spec = {
  name: 'vModel trim',
  template: '<input v-model.trim="s">',
  data: { s: '' },
  steps: [
    ['type', 'input', ' b '],
    ['fire', 'input', 'blur'],
  ],
}

export default {
  render() {
    return <input vModel={this.s} />
  },
}

export const spec = {
  name: 'vModel text',
  template: '<input v-model="s">',
  data: { s: 'a' },
  steps: [
    ['type', 'input', 'b'],
    ['set', 's', 'c'],
  ],
}

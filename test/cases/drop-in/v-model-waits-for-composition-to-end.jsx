export default {
  render() {
    return <input v-model={this.s} />
  },
}

export const spec = {
  name: 'vModel waits for composition to end',
  template: '<input v-model="s">',
  data: { s: '' },
  steps: [
    ['fire', 'input', 'compositionstart'],
    ['type', 'input', 'ni'],
    ['fire', 'input', 'compositionend'],
  ],
}

export default {
  render() {
    return <input type="checkbox" value="x" vModel={this.l} />
  },
}

export const spec = {
  name: 'vModel checkbox list',
  vue: 'any',
  template: '<input type="checkbox" value="x" v-model="l">',
  data: { l: ['w'] },
  steps: [
    ['check', 'input'],
    ['check', 'input', false],
  ],
}

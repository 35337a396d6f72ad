export default {
  render() {
    return <input type="checkbox" vModel={this.on} />
  },
}

export const spec = {
  name: 'vModel checkbox',
  template: '<input type="checkbox" v-model="on">',
  data: { on: false },
  steps: [
    ['check', 'input'],
    ['set', 'on', false],
  ],
}

export default {
  render() {
    return <p v-if={this.on}>a</p>
  },
}

export const spec = {
  name: 'v-if at the root',
  vue: 'any',
  template: '<p v-if="on">a</p>',
  data: { on: true },
  steps: [
    ['set', 'on', false],
    ['set', 'on', true],
  ],
}

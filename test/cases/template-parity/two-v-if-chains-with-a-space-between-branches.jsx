export default {
  render() {
    // prettier-ignore
    return <p><a v-if={this.x} /> <b v-else /><i v-if={this.y} /><u v-else /></p>
  },
}

export const spec = {
  name: 'two v-if chains, with a space between branches',
  vue: 'any',
  template: '<p><a v-if="x" /> <b v-else /><i v-if="y" /><u v-else /></p>',
  data: { x: true, y: false },
  steps: [
    ['set', 'x', false],
    ['set', 'y', true],
  ],
}

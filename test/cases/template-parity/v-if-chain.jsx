export default {
  render() {
    return (
      <p>
        <a v-if={this.n === 1} />
        <b v-else-if={this.n === 2} />
        {/* otherwise */}
        <i v-else />
      </p>
    )
  },
}

export const spec = {
  name: 'v-if chain',
  vue: 'any',
  template: '<p><a v-if="n === 1" /><b v-else-if="n === 2" /><i v-else /></p>',
  data: { n: 1 },
  steps: [
    ['set', 'n', 2],
    ['set', 'n', 3],
  ],
}

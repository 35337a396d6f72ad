export default {
  render() {
    return <p>{[<a v-if={this.n === 1} />, <b v-else-if={this.n === 2}>{this.n && <u />}</b>, <i v-else />, <s />]}</p>
  },
}

export const spec = {
  name: 'a v-if chain in an array',
  vue: 'any',
  template: '<p><a v-if="n === 1" /><b v-else-if="n === 2"><u /></b><i v-else /><s /></p>',
  data: { n: 1 },
  steps: [
    ['set', 'n', 2],
    ['set', 'n', 3],
  ],
}

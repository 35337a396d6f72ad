export default {
  render() {
    return <input v-model_trim={this.s} v-show={this.s !== 'b'} />
  },
}

export const spec = {
  name: 'v-model and v-show',
  vue: 3,
  template: `<input v-model.trim="s" v-show="s !== 'b'">`,
  data: { s: 'a' },
  steps: [['type', 'input', ' b ']],
}

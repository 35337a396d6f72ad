export default {
  render() {
    return <input type={this.t} vModel={this.v} />
  },
}

export const spec = {
  name: 'vModel with a type that changes',
  vue: 'any',
  template: '<input :type="t" v-model="v">',
  data: { t: 'text', v: 'a' },
  steps: [
    ['type', 'input', 'b'],
    ['set', 't', 'password'],
    ['type', 'input', 'c'],
  ],
}

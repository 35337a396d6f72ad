export default {
  render() {
    return <input type={this.t} vModel={this.v} />
  },
}

export const spec = {
  name: 'vModel with a bound type',
  vue: 'any',
  template: '<input :type="t" v-model="v">',
  data: { t: 'checkbox', v: false },
  steps: [['check', 'input']],
}

export default {
  render() {
    return (
      <p>
        <input id="a" type="radio" value="a" vModel={this.s} />
        <input id="b" type="radio" value="b" vModel={this.s} />
      </p>
    )
  },
}

export const spec = {
  name: 'vModel radio',
  vue: 'any',
  template: '<p><input id="a" type="radio" value="a" v-model="s"><input id="b" type="radio" value="b" v-model="s"></p>',
  data: { s: 'a' },
  steps: [['check', '#b']],
}

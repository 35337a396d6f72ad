export default {
  render() {
    return <input {...{ attrs: { type: 'checkbox' } }} vModel={this.on} />
  },
}

export const spec = {
  name: 'the type comes from a spread',
  template: '<input type="checkbox" v-model="on">',
  data: { on: false },
  steps: [['check', 'input']],
}

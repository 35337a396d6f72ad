const keyOf = (vnode) => (vnode ? 'text' : 'other')

export default {
  render() {
    return <input vModel={this.form[keyOf(<b />)]} />
  },
}

export const spec = {
  name: 'the target of vModel may hold JSX',
  vue: 'any',
  template: '<input v-model="form.text">',
  data: { form: { text: '' } },
  steps: [['type', 'input', 'a']],
}

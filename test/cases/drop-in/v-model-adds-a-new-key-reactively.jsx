export default {
  render() {
    return (
      <p>
        <input vModel={this.form[this.k]} />
        {this.form.x}
      </p>
    )
  },
}

export const spec = {
  name: 'vModel adds a new key reactively',
  template: '<p><input v-model="form[k]">{{ form.x }}</p>',
  data: { form: {}, k: 'x' },
  steps: [['type', 'input', 'b']],
}

import { Probe } from 'fixtures'

export default {
  render() {
    return (
      <div>
        <Probe model={this.form} />
        <Probe model={{ value: 1, callback: this.form.callback }} />
        <input vModel={this.form.callback} />
      </div>
    )
  },
}

export const spec = {
  name: 'a form with a text field named callback',
  template: `<div><Probe :model="form" /><Probe :model="{ value: 1, callback: form.callback }" /><input v-model="form.callback"></div>`,
  data: { form: { callback: '' } },
  steps: [['type', 'input', 'h']],
}

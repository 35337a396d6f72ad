import { Probe } from 'fixtures'

export default {
  render() {
    return <Probe vModel={this.form?.owner.name} />
  },
}

export const spec = {
  name: 'vModel on a component assigns through an optional chain',
  template: '<Probe v-model="form.owner.name" />',
  data: { form: { owner: { name: 'a' } } },
  steps: [['emit', 'input', 'b']],
}

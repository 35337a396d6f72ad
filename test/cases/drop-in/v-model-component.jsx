import { Probe } from 'fixtures'

export default {
  render() {
    return <Probe vModel_trim={this.s} />
  },
}

export const spec = {
  name: 'vModel component',
  template: '<Probe v-model.trim="s" />',
  data: { s: 'a' },
  steps: [['emit', 'input', ' b ']],
}

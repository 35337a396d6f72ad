import { Probe } from 'fixtures'

export default {
  render() {
    return <Probe v-model-label_trim={this.s} />
  },
}

export const spec = {
  name: 'a dashed v-model argument',
  vue: 3,
  template: '<Probe v-model:label.trim="s" />',
  data: { s: 'a' },
  steps: [['emit', 'update:label', ' b ']],
}

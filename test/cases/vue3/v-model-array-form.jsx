import { Probe } from 'fixtures'

export default {
  render() {
    return <Probe v-model={[this.s, 'label', ['trim']]} />
  },
}

export const spec = {
  name: 'v-model array form',
  vue: 3,
  template: '<Probe v-model:label.trim="s" />',
  data: { s: 'a' },
  steps: [['emit', 'update:label', ' b ']],
}

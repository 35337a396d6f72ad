import { Probe } from 'fixtures'

export default {
  render() {
    return <Probe v-model={[this.s, this.k, ['trim']]} />
  },
}

export const spec = {
  name: 'a dynamic v-model argument keeps its modifiers',
  vue: 3,
  template: '<Probe v-model:[k].trim="s" />',
  data: { s: 'a', k: 'label' },
  steps: [['emit', 'update:label', ' b ']],
}

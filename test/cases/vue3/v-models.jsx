import { Probe } from 'fixtures'

export default {
  render() {
    return <Probe v-models={[[this.s], [this.on, 'open']]} />
  },
}

export const spec = {
  name: 'v-models',
  vue: 3,
  template: '<Probe v-model="s" v-model:open="on" />',
  data: { s: 'a', on: false },
  steps: [['emit', 'update:open', true]],
}

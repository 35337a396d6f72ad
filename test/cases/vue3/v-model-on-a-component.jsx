import { Probe } from 'fixtures'

export default {
  render() {
    return <Probe v-model={this.s} v-model:open={this.on} />
  },
}

export const spec = {
  name: 'v-model on a component',
  vue: 3,
  template: '<Probe v-model="s" v-model:open="on" />',
  data: { s: 'a', on: false },
  steps: [
    ['emit', 'update:modelValue', 'b'],
    ['emit', 'update:open', true],
  ],
}

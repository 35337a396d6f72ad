import { Probe } from 'fixtures'

export default {
  render() {
    return <Probe vModel:model-value={this.s} />
  },
}

export const spec = {
  name: 'a dashed .sync prop',
  template: '<Probe :model-value.sync="s" />',
  data: { s: 'a' },
  steps: [
    ['emit', 'update:modelValue', 'b'],
    ['emit', 'update:model-value', 'c'],
  ],
}

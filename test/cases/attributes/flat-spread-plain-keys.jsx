import { log } from 'fixtures'

export default {
  render() {
    return <input {...this.field} {...{ onInput: log, class: 'b' }} class="a" />
  },
}

export const spec = {
  name: 'flatSpread: plain keys',
  options: { flatSpread: true },
  template: '<input v-bind="field" class="b a" @input="log">',
  data: { field: { id: 'k', value: 'v' } },
  steps: [['type', 'input', 'z']],
}

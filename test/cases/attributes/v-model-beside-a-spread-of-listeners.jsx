import { log } from 'fixtures'

export default {
  render() {
    return <input vModel={this.s} {...{ on: { input: () => log(this.s) } }} />
  },
}

export const spec = {
  name: 'vModel beside a spread of listeners',
  template: '<input v-model="s" @input="log(s)">',
  data: { s: 'a' },
  steps: [['type', 'input', 'b']],
}

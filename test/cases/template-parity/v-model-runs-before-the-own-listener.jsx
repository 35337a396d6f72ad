import { log } from 'fixtures'

export default {
  render() {
    return <input onInput={() => log(this.s)} vModel={this.s} />
  },
}

export const spec = {
  name: 'vModel runs before the own listener',
  vue: 'any',
  template: '<input @input="log(s)" v-model="s">',
  data: { s: 'a' },
  steps: [['type', 'input', 'b']],
}

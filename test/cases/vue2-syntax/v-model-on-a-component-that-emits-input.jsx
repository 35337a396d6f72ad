import { log } from 'fixtures'

const Field = {
  props: ['value'],
  render() {
    return <input onInput={(e) => this.$emit('input', e.target.value)} />
  },
}

export default {
  data: () => ({ s: 'a' }),
  watch: { s: (s) => log(String(s)) },
  render() {
    return <Field vModel={this.s} />
  },
}

export const spec = {
  name: 'vModel on a component that emits input',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [['type', 'input', 'z']],
  log: ['z'],
}

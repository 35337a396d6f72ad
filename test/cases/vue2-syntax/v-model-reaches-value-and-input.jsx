const Old = {
  props: ['value'],
  emits: ['input'],
  render() {
    return <b onClick={() => this.$emit('input', 'z')}>{this.value}</b>
  },
}

export default {
  data: () => ({ s: 'a' }),
  render() {
    return <Old vModel={this.s} />
  },
}

export const spec = {
  name: 'vModel reaches value and input',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [['click', 'b']],
  html: '<b>z</b>',
}

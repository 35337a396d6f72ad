import { log } from 'fixtures'

const Field = {
  props: ['modelValue', 'modelModifiers', '1'],
  render() {
    return (
      <a id={this.$attrs.id} onClick={() => this.$emit('update:modelValue', ` ${this.modelValue}x `)}>
        {this.modelValue}
        {this[1]}
      </a>
    )
  },
}
const [names, name, index] = [['trim'], 'trim', 1]

export default {
  data: () => ({ s: '' }),
  render() {
    return (
      <p>
        <Field id="a" v-model={[this.s, names]} onUpdate:modelValue={log} />
        <Field id="b" onUpdate:modelValue={log} v-model={[this.s, null, name]} />
        <Field id="c" v-model={[this.s, index]} />
      </p>
    )
  },
}

export const spec = {
  name: 'modifiers in a variable, beside the user’s own listener',
  vue: 3,
  steps: [
    ['click', '#a'],
    ['click', '#b'],
  ],
  html: '<p><a id="a">xx</a><a id="b">xx</a><a id="c">xx</a></p>',
  log: ['x', 'xx'],
}

export default {
  render() {
    return <p staticClass="s" class={['a', { b: this.on }]} />
  },
}

export const spec = {
  name: 'class forms',
  template: `<p class="s" :class="['a', { b: on }]" />`,
  data: { on: false },
  steps: [['set', 'on', true]],
}

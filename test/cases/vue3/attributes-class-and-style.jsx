export default {
  render() {
    return <a id="x" class={['a', { b: this.on }]} style={{ top: this.y }} innerHTML={this.s} />
  },
}

export const spec = {
  name: 'attributes, class and style',
  vue: 3,
  template: `<a id="x" :class="['a', { b: on }]" :style="{ top: y }" :innerHTML="s" />`,
  data: { on: false, y: '1px', s: '<b></b>' },
  steps: [
    ['set', 'on', true],
    ['set', 'y', '2px'],
  ],
}

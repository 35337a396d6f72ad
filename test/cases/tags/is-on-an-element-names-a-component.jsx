import { Probe, Shell, log } from 'fixtures'

export default {
  render() {
    return (
      <div>
        <p is="Shell" title="x">
          a
        </p>
        <p is={this.tag}>b</p>
        <p is="Probe" vModel={this.text} nativeOnClick={log} />
      </div>
    )
  },
}

export const spec = {
  name: 'is on an element names a component',
  template: `<div><p is="Shell" title="x">a</p><p :is="tag">b</p><p is="Probe" v-model="text" @click.native="log" /></div>`,
  data: { tag: 'b', text: 'a' },
  steps: [
    ['set', 'tag', 'Shell'],
    ['emit', 'input', 'b'],
    ['click', 'section'],
  ],
}

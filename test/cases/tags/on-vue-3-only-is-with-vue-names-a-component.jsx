import { Probe, Shell } from 'fixtures'

export default {
  render() {
    return (
      <div>
        <p is="vue:Shell" title="x">
          a
        </p>
        <p is="Shell">b</p>
        <p is={this.tag}>c</p>
        <input is="vue:Probe" vModel={this.tag} />
      </div>
    )
  },
}

export const spec = {
  name: 'on Vue 3, only is with vue: names a component',
  vue: 3,
  template: `<div><p is="vue:Shell" title="x">a</p><p is="Shell">b</p><p :is="tag">c</p><input is="vue:Probe" v-model="tag"></div>`,
  data: { tag: 'Shell' },
}

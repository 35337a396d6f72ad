import { Probe, log } from 'fixtures'

export default {
  render() {
    return (
      <div>
        <p domPropsInnerHTML={this.s} on-click={log} />
        <Probe propsLabel="a" nativeOnClick={log} />
      </div>
    )
  },
}

export const spec = {
  name: 'vue2Syntax: prefixes',
  vue: 3,
  options: { vue2Syntax: true },
  template: '<div><p v-html="s" @click="log" /><Probe label="a" @click="log" /></div>',
  data: { s: '<b></b>' },
  steps: [['click', 'p']],
}

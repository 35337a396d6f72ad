import { Probe } from 'fixtures'

export default {
  render() {
    return (
      <p>
        <input is="Probe" vModel={this.text} />
      </p>
    )
  },
}

export const spec = {
  name: 'a control that is replaces has a component’s vModel',
  template: `<p><input is="Probe" v-model="text"></p>`,
  data: { text: 'a' },
  steps: [['emit', 'input', 'b']],
}

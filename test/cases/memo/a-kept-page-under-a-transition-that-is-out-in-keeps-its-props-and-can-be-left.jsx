import { KeepAlive, Transition } from 'vue'
import { Counter, Probe } from 'fixtures'
export default {
  render() {
    return (
      <p id={this.n}>
        <Transition mode="out-in">
          <KeepAlive>
            <Probe v-if={this.on} v-memo={[this.m]} label={this.n} />
            <Counter v-else />
          </KeepAlive>
        </Transition>
      </p>
    )
  },
}

export const spec = {
  name: 'a kept page under a transition that is out-in keeps its props, and can be left',
  vue: 3,
  template: `<p :id="n"><Transition mode="out-in"><KeepAlive><Probe v-if="on" v-memo="[m]" :label="n" /><Counter v-else /></KeepAlive></Transition></p>`,
  data: { on: true, n: 1, m: 1 },
  steps: [['set', 'n', 2], ['set', 'm', 2], ['set', 'on', false], ['settle'], ['set', 'on', true], ['settle']],
}

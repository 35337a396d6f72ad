import { Probe, log } from 'fixtures'

export default {
  render() {
    return <Probe {...{ label: 'a', props: { value: 1 }, on: { done: log } }} />
  },
}

export const spec = {
  name: 'flatSpread: vnode data still merges',
  options: { flatSpread: true },
  template: '<Probe label="a" :value="1" @done="log" />',
  steps: [['emit', 'done', 1]],
}

import { Probe, log } from 'fixtures'

export default {
  render() {
    return <Probe onKey={log} onSlot={log} onClass={log} />
  },
}

export const spec = {
  name: 'events named like vnode data',
  template: '<Probe @key="log" @slot="log" @class="log" />',
  steps: [
    ['emit', 'key', 1],
    ['emit', 'slot', 2],
    ['emit', 'class', 3],
  ],
}

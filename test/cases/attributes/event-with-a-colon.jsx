import { Probe, log } from 'fixtures'

export default {
  render() {
    return <Probe onUpdate:open={log} on-update:label={log} />
  },
}

export const spec = {
  name: 'event with a colon',
  template: '<Probe @update:open="log" @update:label="log" />',
  steps: [
    ['emit', 'update:open', 1],
    ['emit', 'update:label', 2],
    ['emit', 'update', 3],
  ],
}

import { Probe, log } from 'fixtures'

export default {
  render() {
    return <Probe onsaved={log} online={false} />
  },
}

export const spec = {
  name: 'a lower-case custom event',
  template: '<Probe @saved="log" :online="false" />',
  steps: [['emit', 'saved', 1]],
}

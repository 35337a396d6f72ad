import { Probe, log } from 'fixtures'

export default {
  render() {
    return <Probe props={{ label: 'a' }} attrs={{ id: 'k' }} on={{ done: log }} />
  },
}

export const spec = {
  name: 'props, attrs and on objects',
  template: '<Probe label="a" id="k" @done="log" />',
  steps: [['emit', 'done', 1]],
}

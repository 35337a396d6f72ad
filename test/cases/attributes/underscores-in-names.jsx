import { Probe, log } from 'fixtures'

export default {
  render() {
    return <Probe _id="1" row_key="k" on-row_saved={log} />
  },
}

export const spec = {
  name: 'underscores in names',
  template: '<Probe _id="1" row_key="k" @row_saved="log" />',
  steps: [['emit', 'row_saved', 1]],
}

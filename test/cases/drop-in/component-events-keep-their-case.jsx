import { Probe, log } from 'fixtures'

export default {
  render() {
    return <Probe on-row-click={log} onPageChange={log} />
  },
}

export const spec = {
  name: 'component events keep their case',
  template: '<Probe @row-click="log" @pageChange="log" />',
  steps: [
    ['emit', 'row-click', 1, 2],
    ['emit', 'pageChange', 3],
  ],
}

import { Probe, log } from 'fixtures'

export default {
  render() {
    return <Probe vOn:row-click={log} />
  },
}

export const spec = {
  name: 'a dashed component event',
  vue: 3,
  template: '<Probe @row-click="log" />',
  steps: [['emit', 'row-click', 1]],
}

import { Probe, log } from 'fixtures'

export default {
  render() {
    return <Probe vOn:done_once={log} />
  },
}

export const spec = {
  name: 'vOn keeps every argument',
  vue: 'any',
  template: '<Probe @done.once="log" />',
  steps: [
    ['emit', 'done', 1, 2],
    ['emit', 'done', 3],
  ],
}

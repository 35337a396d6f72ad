import { Probe, log } from 'fixtures'

export default {
  render() {
    return <Probe vOn={{ a: log, b: log }} />
  },
}

export const spec = {
  name: 'vOn object',
  vue: 'any',
  template: '<Probe v-on="{ a: log, b: log }" />',
  steps: [
    ['emit', 'a', 1],
    ['emit', 'b', 2],
  ],
}

import { Probe, log } from 'fixtures'

export default {
  render() {
    return <Probe onKeyup_row={() => log('row')} onKeyup_control={() => log('key')} />
  },
}

export const spec = {
  name: 'on a component, only a key’s name is a modifier',
  vue: 'any',
  steps: [
    ['emit', 'keyup_row'],
    ['emit', 'keyup', { type: 'keyup', key: 'Control' }],
    ['emit', 'keyup', { type: 'keyup', key: 'b' }],
  ],
  log: ['row', 'key'],
}

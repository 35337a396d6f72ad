import { Probe, log } from 'fixtures'

export default {
  render() {
    return <Probe vOn:save_enter={(value) => log(value.key ?? value)} />
  },
}

export const spec = {
  name: 'in Vue 2 code, a custom event is tested for a key only if it carries one',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [
    ['emit', 'save', 'text'],
    ['emit', 'save', { type: 'keyup', key: 'a' }],
    ['emit', 'save', { type: 'keyup', key: 'Enter' }],
  ],
  log: ['text', 'Enter'],
}

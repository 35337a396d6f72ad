import { Probe, log } from 'fixtures'

export default {
  render() {
    return <Probe vOn:save_enter={log} vOn:change_enter={log} vOn:command_left={log} />
  },
}

export const spec = {
  name: 'a key name as a modifier of a custom event',
  vue: 'any',
  template: `<Probe @save.enter="log" @change.enter="log" @command.left="log" />`,
  steps: [
    ['emit', 'save', { id: 1, type: 'x' }],
    ['emit', 'save', { type: 'keyup', key: 'a' }],
    ['emit', 'change', { type: 'keyup', key: 'a' }],
    ['emit', 'change', { type: 'keyup', key: 'Enter' }],
    ['emit', 'command', { type: 'x' }],
  ],
}

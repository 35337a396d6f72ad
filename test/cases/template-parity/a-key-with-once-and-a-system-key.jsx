import { log } from 'fixtures'

export default {
  render() {
    return <input vOn:keyup_enter_shift_once={log} />
  },
}

export const spec = {
  name: 'a key with once and a system key',
  vue: 'any',
  template: '<input @keyup.enter.shift.once="log">',
  steps: [
    ['key', 'input', 'Enter'],
    ['key', 'input', 'Enter', { shiftKey: true }],
    ['key', 'input', 'Enter', { shiftKey: true }],
  ],
}

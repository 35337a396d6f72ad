import { log } from 'fixtures'

export default {
  render() {
    return <input vOn:keyup_13={log} />
  },
}

export const spec = {
  name: 'a key code',
  template: '<input @keyup.13="log">',
  steps: [
    ['key', 'input', 'a'],
    ['key', 'input', 'Enter'],
  ],
}

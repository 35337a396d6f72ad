import { log } from 'fixtures'

export default {
  render() {
    return <input vOn:keyup_enter={log} />
  },
}

export const spec = {
  name: 'vOn keys',
  template: '<input @keyup.enter="log">',
  steps: [
    ['key', 'input', 'a'],
    ['key', 'input', 'Enter'],
  ],
}

import { log } from 'fixtures'

export default {
  render() {
    return <input vOn:keyup_page-down={log} />
  },
}

export const spec = {
  name: 'vOn named key',
  vue: 'any',
  template: '<input @keyup.page-down="log">',
  steps: [
    ['key', 'input', 'a'],
    ['key', 'input', 'PageDown'],
  ],
}

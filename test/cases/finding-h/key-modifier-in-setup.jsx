import { log } from 'fixtures'

export default {
  setup: () => () => <input vOn:keyup_enter={log} />,
}

export const spec = {
  name: 'key modifier in setup',
  vue: 2.7,
  steps: [
    ['key', 'input', 'a'],
    ['key', 'input', 'Enter'],
  ],
  log: ['keyup'],
}

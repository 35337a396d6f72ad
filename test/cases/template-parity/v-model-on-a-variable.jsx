import { log } from 'fixtures'

let s = 'a'

export default {
  render() {
    return <input vModel={s} onChange={() => log(s)} />
  },
}

export const spec = {
  name: 'vModel on a variable',
  vue: 'any',
  steps: [
    ['type', 'input', 'b'],
    ['fire', 'input', 'change'],
  ],
  log: ['b'],
}

import { log } from 'fixtures'

export default {
  data: () => ({ n: 1 }),
  render() {
    const n = this.n
    return <a onClick={() => log(n)} />
  },
}

export const spec = {
  name: 'a handler sees the newest local',
  vue: 'any',
  options: { optimize: true },
  steps: [
    ['set', 'n', 2],
    ['click', 'a'],
  ],
  log: ['2'],
}

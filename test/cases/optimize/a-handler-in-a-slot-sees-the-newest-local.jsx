import { Card, log } from 'fixtures'

export default {
  data: () => ({ n: 1 }),
  render() {
    const { n } = this
    return <Card v-slots={{ head: () => <b onClick={() => log(n)} /> }} />
  },
}

export const spec = {
  name: 'a handler in a slot sees the newest local',
  vue: 'any',
  steps: [
    ['set', 'n', 2],
    ['click', 'b'],
  ],
  log: ['2'],
}

import { Card } from 'fixtures'

export default {
  data: () => ({ n: 1 }),
  render() {
    const twice = this.n * 2
    return <Card v-slots={{ head: () => <b>{twice}</b> }} />
  },
}

export const spec = {
  name: 'a slot sees the newest local',
  vue: 'any',
  options: { optimize: true },
  steps: [['set', 'n', 2]],
  html: '<article><header><b>4</b></header></article>',
}

import { Shell } from 'fixtures'

export default {
  data: () => ({ n: 1 }),
  render() {
    this.plain = this.n
    return <Shell v-slots={{ default: () => <b>{this.plain}</b> }} />
  },
}

export const spec = {
  name: 'a slot reads a plain field of the instance',
  vue: 'any',
  steps: [['set', 'n', 2]],
  html: '<aside><b>2</b></aside>',
}

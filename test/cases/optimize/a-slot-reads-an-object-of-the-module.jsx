import { Shell } from 'fixtures'

const config = { n: 0 }

export default {
  data: () => ({ n: 1 }),
  render() {
    config.n = this.n
    return <Shell v-slots={{ default: () => <b>{config.n}</b> }} />
  },
}

export const spec = {
  name: 'a slot reads an object of the module',
  vue: 'any',
  steps: [['set', 'n', 2]],
  html: '<aside><b>2</b></aside>',
}

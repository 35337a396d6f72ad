import { Shell } from 'fixtures'

export default {
  data: () => ({ n: 1 }),
  methods: {
    get() {
      return this.plain
    },
  },
  render() {
    this.plain = this.n
    return <Shell v-slots={{ default: () => <b>{this.get()}</b> }} />
  },
}

export const spec = {
  name: 'a slot calls a method that reads a plain field',
  vue: 'any',
  steps: [['set', 'n', 2]],
  html: '<aside><b>2</b></aside>',
}

import { Shell } from 'fixtures'

export default {
  data: () => ({ n: 1, other: 1 }),
  render() {
    return (
      <p>
        {this.other}
        <Shell v-slots={{ default: () => <b>{this.n}</b> }} />
      </p>
    )
  },
}

export const spec = {
  name: 'a stable slot follows the data that it reads',
  vue: 'any',
  options: { optimize: true },
  steps: [
    ['set', 'other', 2],
    ['set', 'n', 2],
    ['set', 'other', 3],
  ],
  html: '<p>3<aside><b>2</b></aside></p>',
  log: ['shell updated'],
}

import { Shell } from 'fixtures'

export default {
  data: () => ({ n: 1 }),
  render() {
    return (
      <p>
        {this.n}
        <Shell v-slots={{ default: () => <b>x</b> }} />
      </p>
    )
  },
}

export const spec = {
  name: 'a static slot does not re-render the child',
  vue: 'any',
  options: { optimize: true },
  steps: [['set', 'n', 2]],
  html: '<p>2<aside><b>x</b></aside></p>',
  log: [],
}

import { Shell } from 'fixtures'

export default {
  data: () => ({ n: 1 }),
  render() {
    return (
      <>
        <i>x</i>
        {this.n}
        <Shell>
          <b />
        </Shell>
      </>
    )
  },
}

export const spec = {
  name: 'a fragment at the root has stable slots',
  vue: 3,
  options: { optimize: true },
  steps: [['set', 'n', 2]],
  html: '<i>x</i>2<aside><b></b></aside>',
  log: [],
}

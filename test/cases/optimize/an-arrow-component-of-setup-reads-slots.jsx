import { Card } from 'fixtures'

const Box = {
  setup(props, { slots }) {
    const Body = () => <p>{slots.default()}</p>
    return () => <Card v-slots={{ default: () => <Body /> }} />
  },
}

export default {
  data: () => ({ n: 1 }),
  render() {
    const n = this.n
    return (
      <Box>
        <b>{n}</b>
      </Box>
    )
  },
}

export const spec = {
  name: 'an arrow component of setup reads slots',
  vue: 2.7,
  steps: [['set', 'n', 2]],
  html: '<article><header></header><p><b>2</b></p></article>',
}

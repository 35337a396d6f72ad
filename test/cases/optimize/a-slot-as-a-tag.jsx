import { Card } from 'fixtures'

const Box = {
  setup:
    (props, { slots }) =>
    () => (
      <Card>
        <slots.default />
      </Card>
    ),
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
  name: 'a slot as a tag',
  vue: 3,
  steps: [['set', 'n', 2]],
  html: '<article><header></header><b>2</b></article>',
}

import { Card } from 'fixtures'
import { toRef } from 'vue'

const Box = {
  setup(_, { slots }) {
    const has = toRef(() => !!slots.icon)
    return () => (
      <Card>
        <b>{String(has.value)}</b>
      </Card>
    )
  },
}

export default {
  data: () => ({ n: 1 }),
  render() {
    const n = this.n
    return <Box v-slots={n === 2 ? { icon: () => 'i' } : {}} />
  },
}

export const spec = {
  name: 'a getter ref that reads slots',
  vue: 3,
  steps: [['set', 'n', 2]],
  html: '<article><header></header><b>true</b></article>',
}

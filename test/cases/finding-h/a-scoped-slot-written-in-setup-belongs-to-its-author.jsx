import { Card, Counter, Shell } from 'fixtures'

export default {
  components: { local: Counter },
  setup() {
    return () => (
      <Shell>
        <Card scopedSlots={{ head: () => <local /> }} />
      </Shell>
    )
  },
}

export const spec = {
  name: 'a scoped slot written in setup belongs to its author',
  vue: 2.7,
  html: '<aside><article><header><button>0</button></header></article></aside>',
}

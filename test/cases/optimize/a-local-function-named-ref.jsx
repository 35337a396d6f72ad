import { Card } from 'fixtures'

const ref = (o) => o

export default {
  setup() {
    const box = ref({ n: 0 })
    return () => {
      box.n++
      return <Card v-slots={{ default: () => <b>{box.n}</b> }} />
    }
  },
}

export const spec = {
  name: 'a local function named ref',
  vue: 3,
  steps: [['call', '$forceUpdate']],
  html: '<article><header></header><b>2</b></article>',
}

import { Card, Counter } from 'fixtures'

const part = () => <Card scopedSlots={{ head: () => <local /> }} />

export default {
  components: { local: Counter },
  render() {
    return part()
  },
}

export const spec = {
  name: 'a slot inside a helper belongs to its caller',
  html: '<article><header><button>0</button></header></article>',
}

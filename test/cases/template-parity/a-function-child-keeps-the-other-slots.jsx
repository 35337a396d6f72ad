import { Card } from 'fixtures'

export default {
  render() {
    return <Card v-slots={{ head: () => <b /> }}>{({ n }) => n}</Card>
  },
}

export const spec = {
  name: 'a function child keeps the other slots',
  vue: 'any',
  html: '<article><header><b></b></header>2</article>',
}

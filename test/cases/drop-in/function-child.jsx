import { Card } from 'fixtures'

export default {
  render() {
    return <Card>{({ n }) => <b>{n}</b>}</Card>
  },
}

export const spec = {
  name: 'function child',
  template: '<Card v-slot="{ n }"><b>{{ n }}</b></Card>',
}

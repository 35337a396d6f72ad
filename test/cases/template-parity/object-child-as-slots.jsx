import { Card } from 'fixtures'

export default {
  render() {
    return <Card>{{ head: () => <b />, default: ({ n }) => n }}</Card>
  },
}

export const spec = {
  name: 'object child as slots',
  vue: 'any',
  template: '<Card><template #head><b /></template><template #default="{ n }">{{ n }}</template></Card>',
}

import { Card } from 'fixtures'

export default {
  render() {
    return <Card scopedSlots={{ head: ({ n }) => <b>{n + this.k}</b> }} />
  },
}

export const spec = {
  name: 'scopedSlots',
  template: '<Card><template #head="{ n }"><b>{{ n + k }}</b></template></Card>',
  data: { k: 1 },
  steps: [['set', 'k', 5]],
}

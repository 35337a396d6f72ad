import { Card } from 'fixtures'

export default {
  render() {
    return (
      <Card v-slots={{ head: ({ n }) => <b>{n}</b> }}>
        <i>{this.k}</i>
      </Card>
    )
  },
}

export const spec = {
  name: 'v-slots',
  vue: 'any',
  template: '<Card><template #head="{ n }"><b>{{ n }}</b></template><i>{{ k }}</i></Card>',
  data: { k: 1 },
  steps: [['set', 'k', 2]],
}

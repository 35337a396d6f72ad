import { Card } from 'fixtures'

export default {
  render() {
    return (
      <div>
        <Card>
          <b slot="head" />
          <i />
        </Card>
        <Card scopedSlots={{ head: ({ n }) => n }} />
      </div>
    )
  },
}

export const spec = {
  name: 'vue2Syntax: slots',
  vue: 3,
  options: { vue2Syntax: true },
  template: `
    <div>
      <Card><template #head><b /></template><i /></Card>
      <Card><template #head="{ n }">{{ n }}</template></Card>
    </div>`,
}

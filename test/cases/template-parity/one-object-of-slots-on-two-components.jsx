import { Card, log } from 'fixtures'

const slots = { head: ({ n }) => n }

export default {
  mounted() {
    log(Object.getOwnPropertyNames(slots))
  },
  render() {
    return (
      <p>
        <Card scopedSlots={slots}>a</Card>
        <Card scopedSlots={slots}>b</Card>
      </p>
    )
  },
}

export const spec = {
  name: 'one object of slots on two components',
  html: '<p><article><header>1</header>a</article><article><header>1</header>b</article></p>',
  log: ['["head"]'],
}

import { Card, Shell } from 'fixtures'
export default {
  data: () => ({ on: true }),
  render() {
    const slots = this.on ? { head: () => 'head' } : {}
    return (
      <Shell>
        <Card v-memo={[this.on]} v-slots={slots}>
          body
        </Card>
      </Shell>
    )
  },
}

export const spec = {
  name: 'a slot that has gone from a kept component is not shown',
  vue: 3,
  steps: [['set', 'on', false]],
  html: '<aside><article><header></header>body</article></aside>',
}

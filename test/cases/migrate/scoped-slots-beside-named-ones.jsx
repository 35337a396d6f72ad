import { Card } from 'fixtures'

const Rows = {
  render() {
    const { $scopedSlots } = this
    return (
      <p>
        {this.$slots.head}
        {$scopedSlots.row && $scopedSlots.row({ n: 1 })}
      </p>
    )
  },
}
const slots = { row: ({ n }) => n + 1 }

export default {
  render() {
    return (
      <main>
        <Rows scopedSlots={{ row: ({ n }) => n }}>
          <b slot="head" />
        </Rows>
        <Rows {...{ scopedSlots: slots }}>
          <i slot="head" />
        </Rows>
        <Card scopedSlots={{ head: () => 'h' }}>{({ n }) => n}</Card>
      </main>
    )
  },
}

export const spec = {
  name: 'scoped slots beside named ones',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<main><p><b></b>1</p><p><i></i>2</p><article><header>h</header>2</article></main>',
}

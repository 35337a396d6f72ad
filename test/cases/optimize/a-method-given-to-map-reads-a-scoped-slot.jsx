import { Card } from 'fixtures'

const List = {
  data: () => ({ items: ['a'] }),
  methods: {
    row(x) {
      return <li>{this.$scopedSlots.item(x)}</li>
    },
  },
  render() {
    return <Card scopedSlots={{ default: () => <ul>{this.items.map(this.row)}</ul> }} />
  },
}

export default {
  data: () => ({ n: 1 }),
  render() {
    const n = this.n
    return <List scopedSlots={{ item: (x) => x + n }} />
  },
}

export const spec = {
  name: 'a method given to map reads a scoped slot',
  vue: 2,
  steps: [['set', 'n', 2]],
  html: '<article><header></header><ul><li>a2</li></ul></article>',
}

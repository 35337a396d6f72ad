import { Card } from 'fixtures'

const List = {
  data: () => ({ items: ['a'] }),
  methods: {
    row(x) {
      return <li>{this.$slots.item(x)}</li>
    },
  },
  render() {
    return (
      <Card>
        <ul>{this.items.map(this.row)}</ul>
      </Card>
    )
  },
}

export default {
  data: () => ({ n: 1 }),
  render() {
    const n = this.n
    return <List v-slots={{ item: (x) => x + n }} />
  },
}

export const spec = {
  name: 'a method given to map reads a slot',
  vue: 3,
  steps: [['set', 'n', 2]],
  html: '<article><header></header><ul><li>a2</li></ul></article>',
}

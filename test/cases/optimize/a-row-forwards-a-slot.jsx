import { Card } from 'fixtures'

const List = {
  render() {
    const draw = () => ('$scopedSlots' in this ? this.$scopedSlots : this.$slots).default()
    return (
      <ul>
        {[1].map((k) => (
          <li key={k}>
            <Card>{draw()}</Card>
          </li>
        ))}
      </ul>
    )
  },
}

export default {
  data: () => ({ n: 1 }),
  render() {
    const n = this.n
    return <List>{n}</List>
  },
}

export const spec = {
  name: 'a row forwards a slot',
  vue: 'any',
  steps: [['set', 'n', 2]],
  html: '<ul><li><article><header></header>2</article></li></ul>',
}

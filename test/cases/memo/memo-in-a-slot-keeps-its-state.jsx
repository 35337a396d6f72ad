import { Card, Counter } from 'fixtures'

export default {
  render() {
    return (
      <Card>
        <p v-memo={[this.n]}>
          {this.n}
          <Counter />
        </p>
      </Card>
    )
  },
}

export const spec = {
  name: 'v-memo in a slot keeps its state',
  vue: 'any',
  template: '<Card><p>{{ n }}<Counter /></p></Card>',
  data: { n: 1 },
  steps: [
    ['click', 'button'],
    ['set', 'n', 2],
    ['set', 'n', 3],
  ],
}

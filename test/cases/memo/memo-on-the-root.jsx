import { Counter } from 'fixtures'

export default {
  render() {
    return (
      <div v-memo={[this.n > 9]}>
        <Counter />
      </div>
    )
  },
}

export const spec = {
  name: 'v-memo on the root keeps its state',
  vue: 'any',
  template: '<div><Counter /></div>',
  data: { n: 1 },
  steps: [
    ['click', 'button'],
    ['set', 'n', 2],
    ['set', 'n', 3],
    ['set', 'n', 10],
    ['set', 'n', 11],
  ],
}

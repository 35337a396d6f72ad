import { Counter } from 'fixtures'

export default {
  render() {
    return (
      <ul>
        {this.l.map((r) => (
          <li key={r.id}>
            <p v-memo={[r.t]}>
              {r.t}
              <Counter id={'c' + r.id} />
            </p>
          </li>
        ))}
      </ul>
    )
  },
}

export const spec = {
  name: 'v-memo under a keyed row that has moved',
  vue: 'any',
  template: '<ul><li v-for="r in l" :key="r.id"><p>{{ r.t }}<Counter :id="\'c\' + r.id" /></p></li></ul>',
  data: {
    l: [
      { id: 1, t: 'a' },
      { id: 2, t: 'b' },
    ],
  },
  steps: [
    ['click', '#c2'],
    ['set', 'l', [{ id: 2, t: 'b' }]],
    ['set', 'l', [{ id: 2, t: 'c' }]],
  ],
}

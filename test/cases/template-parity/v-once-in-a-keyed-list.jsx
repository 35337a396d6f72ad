export default {
  render() {
    return (
      <ul>
        {this.l.map((n) => (
          <li key={n}>
            <b v-once>
              {n}
              {this.k}
            </b>
          </li>
        ))}
      </ul>
    )
  },
}

export const spec = {
  name: 'v-once in a keyed list',
  vue: 'any',
  template: '<ul><li v-for="n in l" :key="n"><b>{{ n }}{{ n > 2 ? 2 : 1 }}</b></li></ul>',
  data: { l: [1, 2], k: 1 },
  steps: [
    ['set', 'k', 2],
    ['set', 'l', [3, 2, 1]],
  ],
}

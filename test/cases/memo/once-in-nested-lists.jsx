export default {
  render() {
    return (
      <div>
        {this.l.map((r) => (
          <ul key={String(r)}>
            {['a'].map((k) => (
              <li key={k} v-once>
                {r}
                {k}
              </li>
            ))}
          </ul>
        ))}
      </div>
    )
  },
}

export const spec = {
  name: 'v-once in nested keyed lists',
  vue: 'any',
  template: '<div><ul v-for="r in l" :key="r"><li>{{ r }}a</li></ul></div>',
  data: { l: [1, 2] },
  steps: [
    ['set', 'l', [2]],
    ['set', 'l', [3, 2]],
  ],
}

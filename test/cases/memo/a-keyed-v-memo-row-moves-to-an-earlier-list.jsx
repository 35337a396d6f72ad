export default {
  render() {
    return (
      <div>
        {this.g.map((l) => (
          <ul>
            {l.map((x) => (
              <li key={x} v-memo={[x]}>
                {x}
              </li>
            ))}
          </ul>
        ))}
      </div>
    )
  },
}

export const spec = {
  name: 'a keyed v-memo row moves to an earlier list',
  vue: 'any',
  template: `<div><ul v-for="l in g"><li v-for="x in l" :key="x">{{ x }}</li></ul></div>`,
  data: { g: [[1], [2, 3]] },
  steps: [
    ['set', 'g', [[1, 2], [3]]],
    ['set', 'g', [[1], [3]]],
  ],
}

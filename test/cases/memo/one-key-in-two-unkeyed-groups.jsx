export default {
  render() {
    return (
      <div>
        {this.g.map((l) => (
          <ul>
            {l.map((x) => (
              <li key={x.k} v-memo={[x.k, x.t]}>
                {x.t}
              </li>
            ))}
          </ul>
        ))}
      </div>
    )
  },
}

export const spec = {
  name: 'one key in two unkeyed groups',
  vue: 'any',
  template: `<div><ul v-for="l in g"><li v-for="x in l" :key="x.k">{{ x.t }}</li></ul></div>`,
  data: { g: [[{ k: 1, t: 'a' }], [{ k: 1, t: 'b' }]] },
  steps: [['set', 'g', [[], [{ k: 1, t: 'b' }]]]],
}

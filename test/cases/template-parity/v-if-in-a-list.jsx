export default {
  render() {
    return (
      <ul>
        {this.l.map((n) => (
          <li key={n} v-if={n % 2}>
            {n}
          </li>
        ))}
      </ul>
    )
  },
}

export const spec = {
  name: 'v-if in a list',
  vue: 'any',
  template: '<ul><template v-for="n in l"><li v-if="n % 2">{{ n }}</li></template></ul>',
  data: { l: [1, 2, 3] },
  steps: [['set', 'l', [2, 5]]],
}

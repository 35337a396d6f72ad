export default {
  render() {
    return (
      <ul ref="list">
        {[1, 2].map((n) => (
          <li key={n} ref="rows" refInFor />
        ))}
      </ul>
    )
  },
}

export const spec = {
  name: 'ref and refInFor',
  template: '<ul ref="list"><li v-for="n in 2" :key="n" ref="rows" /></ul>',
  steps: [['refs']],
}

export default {
  data: () => ({
    l: [
      { id: 1, t: 'a' },
      { id: 2, t: 'b' },
    ],
  }),
  render() {
    return (
      <ul>
        {this.l.map((r) => (
          <template key={r.id} v-once>
            <li>
              <b>{r.t}</b>
            </li>
          </template>
        ))}
      </ul>
    )
  },
}

export const spec = {
  name: 'v-once follows its row: a keyed group',
  vue: 'any',
  steps: [['set', 'l', [{ id: 2, t: 'c' }]]],
  html: '<ul><li><b>b</b></li></ul>',
}

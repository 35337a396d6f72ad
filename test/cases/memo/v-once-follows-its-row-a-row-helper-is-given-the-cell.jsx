const row = (id, cell) => <li key={id}>{cell}</li>

export default {
  data: () => ({
    l: [
      { id: 1, t: 'a' },
      { id: 2, t: 'b' },
    ],
  }),
  render() {
    return <ul>{this.l.map((r) => row(r.id, <b v-once>{r.t}</b>))}</ul>
  },
}

export const spec = {
  name: 'v-once follows its row: a row helper is given the cell',
  vue: 'any',
  steps: [['set', 'l', [{ id: 2, t: 'c' }]]],
  html: '<ul><li><b>b</b></li></ul>',
}

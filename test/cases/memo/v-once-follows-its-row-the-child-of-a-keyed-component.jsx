const Row = { template: '<li><slot /></li>' }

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
          <Row key={r.id}>
            <b v-once>{r.t}</b>
          </Row>
        ))}
      </ul>
    )
  },
}

export const spec = {
  name: 'v-once follows its row: the child of a keyed component',
  vue: 'any',
  steps: [['set', 'l', [{ id: 2, t: 'c' }]]],
  html: '<ul><li><b>b</b></li></ul>',
}

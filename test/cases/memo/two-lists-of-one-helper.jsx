export default {
  data: () => ({ a: [1], b: [1] }),
  render() {
    const row = (id, label) => (
      <li key={id} v-once>
        {label}
        {id}
      </li>
    )
    return (
      <div>
        <ul>{this.a.map((id) => row(id, 'a'))}</ul>
        <ol>{this.b.map((id) => row(id, 'b'))}</ol>
      </div>
    )
  },
}

export const spec = {
  name: 'rows that a helper draws belong to the list that called it',
  vue: 'any',
  steps: [['set', 'a', []]],
  html: '<div><ul></ul><ol><li>b1</li></ol></div>',
}

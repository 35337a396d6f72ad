export default {
  data: () => ({ a: [1, 2], b: [] }),
  render() {
    const row = (k) => <li key={k}>{k}</li>
    return (
      <div>
        <ul>{this.a.map(row)}</ul>
        <ol>{this.b.map(row)}</ol>
      </div>
    )
  },
  methods: {
    move() {
      this.b.push(this.a.pop())
    },
  },
}

export const spec = {
  name: 'a row moves to the other list of one helper',
  vue: 'any',
  steps: [
    ['call', 'move'],
    ['call', 'move'],
  ],
  html: '<div><ul></ul><ol><li>2</li><li>1</li></ol></div>',
}

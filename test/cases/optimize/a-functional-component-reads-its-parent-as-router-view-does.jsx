const View = { functional: true, render: (h, { parent }) => h('b', parent.n) }

export default {
  data: () => ({ n: 1, l: [1, 2] }),
  render() {
    return (
      <ul id={this.n}>
        {this.l.map((k) => (
          <li key={k}>
            <View />
          </li>
        ))}
      </ul>
    )
  },
}

export const spec = {
  name: 'a functional component reads its parent, as router-view does',
  vue: 2,
  steps: [['set', 'n', 2]],
  html: '<ul id="2"><li><b>2</b></li><li><b>2</b></li></ul>',
}

export default {
  render() {
    const state = { total: 0 }
    const path = []
    const rows = this.l.map((x) => {
      state.total += x
      return (
        <li key={x} v-once>
          {state.total}
        </li>
      )
    })
    const crumbs = this.l.map((x) => {
      path.push(x)
      return (
        <b key={-x} v-memo={[x]}>
          {path.join('/')}
        </b>
      )
    })
    return (
      <ul>
        {rows}
        {crumbs}
      </ul>
    )
  },
  data: () => ({ l: [1, 2] }),
}

export const spec = {
  name: 'content shows a running total and a path as they are in its turn',
  vue: 'any',
  steps: [['set', 'l', [1, 2, 3]]],
  html: '<ul><li>1</li><li>3</li><li>6</li><b>1</b><b>1/2</b><b>1/2/3</b></ul>',
}

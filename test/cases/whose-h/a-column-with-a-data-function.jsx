const money = (x) => '$' + x

export default {
  data() {
    return { col: { data: (row) => row.a, render: (value) => <b>{money(value)}</b> } }
  },
  render() {
    return <p>{this.col.render(1)}</p>
  },
}

export const spec = {
  name: 'a column with a data function',
  html: '<p><b>$1</b></p>',
}

const money = (x) => '$' + x

export default {
  data() {
    return { col: { computed: true, render: (value) => <b>{money(value)}</b> } }
  },
  render() {
    return <p>{this.col.render(1)}</p>
  },
}

export const spec = {
  name: 'a column with computed: true',
  html: '<p><b>$1</b></p>',
}

const badge = (text) => <b v-once>{text}</b>
const Badge = (context) => <s v-once>{(context.props ?? context).text}</s>

export default {
  data: () => ({ l: [1, 2], n: 'a' }),
  methods: {
    cell(id) {
      return badge(id + this.n)
    },
    row(id) {
      const first = (
        <i v-once>
          {id}
          {this.n}
        </i>
      )
      const cells = []
      cells.push(this.cell(id))
      return (
        <li key={id}>
          {first}
          {cells}
          {this?.cell(id)}
          <Badge text={id + this.n} />
        </li>
      )
    },
  },
  render() {
    return <ul>{this.l.map(this.row)}</ul>
  },
}

export const spec = {
  name: 'v-once in helpers and locals follows the key of its row',
  vue: 'any',
  steps: [
    ['set', 'n', 'b'],
    ['set', 'l', [3, 2]],
  ],
  html: '<ul><li><i>3b</i><b>3b</b><b>3b</b><s>3b</s></li><li><i>2a</i><b>2a</b><b>2a</b><s>2a</s></li></ul>',
}

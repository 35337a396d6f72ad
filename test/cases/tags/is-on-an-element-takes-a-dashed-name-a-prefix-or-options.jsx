const MyRow = {
  props: ['n'],
  render() {
    return (
      <tr>
        <td>{this.n}</td>
      </tr>
    )
  },
}

export default {
  components: { MyRow },
  render() {
    return (
      <tbody>
        <tr is="my-row" n="1" />
        <tr is="vue:my-row" n="2" />
        <tr is={MyRow} n="3" />
      </tbody>
    )
  },
}

export const spec = {
  name: 'is on an element takes a dashed name, a prefix or options',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<tbody><tr><td>1</td></tr><tr><td>2</td></tr><tr><td>3</td></tr></tbody>',
}

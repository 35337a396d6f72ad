const Two = ({ props }) => [<a>{props.n}</a>, <b />]
export default {
  data: () => ({ n: 1 }),
  methods: {
    two() {
      return <Two v-once n={this.n} />
    },
  },
  render() {
    return <div id={this.n}>{this.two()}</div>
  },
}

export const spec = {
  name: 'a functional component with several roots comes from a method',
  steps: [['set', 'n', 2]],
  html: '<div id="2"><a>1</a><b></b></div>',
}

const Pair = ({ props }) => [<b>{props.n}</b>, <i />]

export default {
  data: () => ({ n: 1 }),
  render() {
    return (
      <p id={this.n}>
        <Pair v-once n={this.n} />
      </p>
    )
  },
}

export const spec = {
  name: 'a kept functional component has several roots',
  steps: [['set', 'n', 2]],
  html: '<p id="2"><b>1</b><i></i></p>',
}

const Twice = { template: '<div><i><slot /></i><u><slot /></u></div>' }

export default {
  data: () => ({ n: 1 }),
  render() {
    return (
      <Twice id={this.n}>
        <p v-memo={[this.n]}>
          <b>{this.n}</b>
        </p>
      </Twice>
    )
  },
}

export const spec = {
  name: 'a kept child is shown twice',
  vue: 3,
  steps: [
    ['set', 'n', 2],
    ['call', '$forceUpdate'],
    ['set', 'n', 3],
  ],
  html: '<div id="3"><i><p><b>3</b></p></i><u><p><b>3</b></p></u></div>',
}

let calls = 0

export default {
  data: () => ({ n: 1 }),
  render() {
    calls++
    return (
      <p id={this.n}>
        <b>
          <i>{calls}</i>
        </b>
      </p>
    )
  },
}

export const spec = {
  name: 'a module variable is not a constant',
  vue: 'any',
  options: { optimize: true },
  steps: [['set', 'n', 2]],
  html: '<p id="2"><b><i>2</i></b></p>',
}

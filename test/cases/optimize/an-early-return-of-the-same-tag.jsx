export default {
  data: () => ({ n: 0 }),
  render() {
    if (this.n)
      return (
        <p id={this.n}>
          <b title={this.n}>x</b>
        </p>
      )
    return (
      <p class="a">
        <b lang="z">y</b>
      </p>
    )
  },
}

export const spec = {
  name: 'an early return of the same tag',
  vue: 'any',
  steps: [['set', 'n', 1]],
  html: '<p id="1"><b title="1">x</b></p>',
}

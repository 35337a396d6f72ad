export default {
  data: () => ({ n: 1, m: 1 }),
  render() {
    return (
      <p>
        <b v-memo={this.m}>{this.n}</b>
      </p>
    )
  },
}

export const spec = {
  name: 'a value that is no list is the one dependency',
  vue: 'any',
  steps: [
    ['set', 'n', 2],
    ['set', 'm', 2],
    ['set', 'n', 3],
  ],
  html: '<p><b>2</b></p>',
}

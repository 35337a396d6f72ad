export default {
  data: () => ({ on: true, n: 1 }),
  render() {
    return (
      <p>
        {this.on && (
          <i>
            <b v-once>{this.n}</b>
          </i>
        )}
      </p>
    )
  },
}

export const spec = {
  name: 'v-once is drawn again after a condition has hidden it',
  vue: 'any',
  steps: [
    ['set', 'on', false],
    ['set', 'n', 2],
    ['set', 'on', true],
    ['set', 'n', 3],
  ],
  html: '<p><i><b>2</b></i></p>',
}

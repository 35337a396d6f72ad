export default {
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
  name: 'v-once is hidden, and shown again',
  vue: 'any',
  template: '<p><i v-if="on"><b v-once>{{ n }}</b></i></p>',
  data: { on: true, n: 1 },
  steps: [
    ['set', 'on', false],
    ['set', 'n', 2],
    ['set', 'on', true],
    ['set', 'n', 3],
  ],
}

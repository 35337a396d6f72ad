export default {
  render() {
    return (
      <div>
        {this.on ? (
          <p>
            <b>1</b>
          </p>
        ) : (
          <p>
            <b>2</b>
          </p>
        )}
      </div>
    )
  },
}

export const spec = {
  name: 'two static trees swap places',
  vue: 'any',
  options: { optimize: true },
  template: '<div><p v-if="on"><b>1</b></p><p v-else><b>2</b></p></div>',
  data: { on: true },
  steps: [
    ['set', 'on', false],
    ['set', 'on', true],
  ],
}

export default {
  render() {
    return <p v-text={this.v} />
  },
}

export const spec = {
  name: 'v-text shows any value',
  vue: 'any',
  template: '<p v-text="v" />',
  data: { v: { a: 1 } },
  steps: [
    ['set', 'v', 0],
    ['set', 'v', undefined],
  ],
}

export default {
  render() {
    return (
      <p>
        {this.l.map(() => (
          <b>
            <i>x</i>
          </b>
        ))}
      </p>
    )
  },
}

export const spec = {
  name: 'the same static root several times',
  vue: 'any',
  template: '<p><b v-for="n in l"><i>x</i></b></p>',
  data: { l: [1, 2] },
  steps: [
    ['set', 'l', [1, 2, 3]],
    ['set', 'l', []],
  ],
}

export default {
  render() {
    return (
      <div>
        {this.n === 1 && <p>one</p>}
        <p>
          <b v-once>x</b>
        </p>
        {this.n === 2 && <p>two</p>}
      </div>
    )
  },
}

export const spec = {
  name: 'v-once between two conditions',
  vue: 'any',
  template: `<div><p v-if="n === 1">one</p><p><b v-once>x</b></p><p v-if="n === 2">two</p></div>`,
  data: { n: 1 },
  steps: [
    ['set', 'n', 2],
    ['set', 'n', 1],
  ],
}

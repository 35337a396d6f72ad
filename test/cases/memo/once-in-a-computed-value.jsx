export default {
  data: () => ({ n: 1 }),
  computed: {
    part() {
      return (
        <i>
          <b v-once>{this.n}</b>
          {this.n}
        </i>
      )
    },
  },
  render() {
    return <p>{this.part}</p>
  },
}

export const spec = {
  name: 'v-once in a computed value',
  vue: 'any',
  steps: [
    ['set', 'n', 2],
    ['set', 'n', 3],
  ],
  html: '<p><i><b>1</b>3</i></p>',
}

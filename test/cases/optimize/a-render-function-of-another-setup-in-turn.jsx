const A = {
  setup: () => () => (
    <div>
      <b>A</b>
    </div>
  ),
}
const B = {
  setup: () => () => (
    <div>
      <i>B</i>
    </div>
  ),
}

export default {
  props: [],
  data: () => ({ n: 1 }),
  created() {
    this.a = A.setup()
    this.b = B.setup()
  },
  render() {
    return this.n === 1 ? this.a() : this.b()
  },
}

export const spec = {
  name: 'a render function of another setup, in turn',
  vue: 3,
  steps: [['set', 'n', 2]],
  html: '<div><i>B</i></div>',
}

const A = {
  computed: {},
  render() {
    return (
      <div class="a">
        <h1>A</h1>
      </div>
    )
  },
}
const B = {
  computed: {},
  render() {
    return (
      <div class="b">
        <h2>B</h2>
      </div>
    )
  },
}

export default {
  data: () => ({ n: 1 }),
  render() {
    return (this.n === 1 ? A : B).render.call(this)
  },
}

export const spec = {
  name: 'one component calls either of two renders',
  vue: 3,
  steps: [['set', 'n', 2]],
  html: '<div class="b"><h2>B</h2></div>',
}

const A = {
  render() {
    return this.$slots.default
  },
}
const B = {
  render() {
    return this.$scopedSlots.default({ n: 1 })
  },
}

export default {
  render() {
    return (
      <main>
        <A class="a">
          <b />
        </A>
        <B id="b">{({ n }) => <i>{n}</i>}</B>
      </main>
    )
  },
}

export const spec = {
  name: 'a slot as the root',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<main><b class="a"></b><i id="b">1</i></main>',
}

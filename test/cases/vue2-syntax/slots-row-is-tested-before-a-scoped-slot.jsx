const A = {
  render() {
    return <p>{this.$slots.row || this.$scopedSlots.row({ item: { a: 1 } })}</p>
  },
}

export default {
  render() {
    return (
      <main>
        <A scopedSlots={{ row: ({ item }) => <b>{item.a}</b> }} />
      </main>
    )
  },
}

export const spec = {
  name: '$slots.row is tested before a scoped slot',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<main><p><b>1</b></p></main>',
}

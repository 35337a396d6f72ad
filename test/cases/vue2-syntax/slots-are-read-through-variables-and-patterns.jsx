const A = {
  render() {
    const vm = this
    const { $scopedSlots: scoped } = this
    const { default: body, none = '-' } = this.$slots
    return (
      <p>
        {body}
        {none}
        {vm.$slots.head}
        {scoped.row({ n: 1 })}
      </p>
    )
  },
}

export default {
  render() {
    return (
      <main>
        <A scopedSlots={{ row: ({ n }) => n }}>
          <b />
          <i slot="head" />
        </A>
      </main>
    )
  },
}

export const spec = {
  name: 'slots are read through variables and patterns',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<main><p><b></b>-<i></i>1</p></main>',
}

const Kid = {
  render() {
    return (
      <p>
        {this.$slots.default}
        {this.$slots.none || '-'}
        {this.$scopedSlots.row({ n: 1 })}
      </p>
    )
  },
}

export default {
  render() {
    return (
      <Kid scopedSlots={{ row: ({ n }) => n }}>
        <b />
      </Kid>
    )
  },
}

export const spec = {
  name: '$slots and $scopedSlots',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<p><b></b>-1</p>',
}

const A = {
  render() {
    return (
      <p>
        {this.$slots.row ? 'plain' : 'scoped'}
        {this.$scopedSlots.row() || 'empty'}
        {this.$slots.default || 'blank'}
      </p>
    )
  },
}

export default {
  data: () => ({ on: false }),
  render() {
    return (
      <main>
        <A scopedSlots={{ row: () => null }}>
          {this.on} {null}
        </A>
      </main>
    )
  },
}

export const spec = {
  name: 'a scoped slot is not in $slots, and gives nothing if it shows nothing',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<main><p>scopedemptyblank</p></main>',
}

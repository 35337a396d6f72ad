const A = {
  render() {
    const { $slots } = this
    return <p>{$slots.default}</p>
  },
}

export default {
  render() {
    return (
      <main>
        <A>
          <b />
        </A>
      </main>
    )
  },
}

export const spec = {
  name: '$slots destructured from this',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<main><p><b></b></p></main>',
}

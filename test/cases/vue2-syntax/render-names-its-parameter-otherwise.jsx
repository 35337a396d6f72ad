const A = {
  render(c) {
    return <p>{c('b')}</p>
  },
}

export default {
  render() {
    return (
      <main>
        <A />
      </main>
    )
  },
}

export const spec = {
  name: 'render names its parameter otherwise',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<main><p><b></b></p></main>',
}

const A = {
  props: ['a'],
  render() {
    return <i>{this.a}</i>
  },
}

export default {
  render() {
    return (
      <main>
        <A {...{ props: { a: 1, b: 2 } }} />
      </main>
    )
  },
}

export const spec = {
  name: 'undeclared props do not become attributes',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<main><i>1</i></main>',
}

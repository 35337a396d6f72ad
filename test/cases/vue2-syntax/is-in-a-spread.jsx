export default {
  render() {
    return (
      <main>
        <div {...{ is: 'Counter' }} />
      </main>
    )
  },
}

export const spec = {
  name: 'is in a spread',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<main><button>0</button></main>',
}

export default {
  render() {
    return (
      <main>
        <a title={false} />
      </main>
    )
  },
}

export const spec = {
  name: 'false removes an attribute',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<main><a></a></main>',
}

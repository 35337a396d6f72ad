const A = ({ props }) => <i>{props.value}</i>

export default {
  data: () => ({ s: 'a' }),
  render() {
    return (
      <main>
        <A vModel={this.s} />
      </main>
    )
  },
}

export const spec = {
  name: 'vModel on a functional component',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<main><i>a</i></main>',
}

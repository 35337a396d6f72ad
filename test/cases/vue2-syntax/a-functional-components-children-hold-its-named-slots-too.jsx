const A = ({ children }) => <p>{children}</p>

export default {
  render() {
    return (
      <main>
        <A>
          <b slot="head" />
          <i />
        </A>
      </main>
    )
  },
}

export const spec = {
  name: "a functional component's children hold its named slots too",
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<main><p><b></b><i></i></p></main>',
}

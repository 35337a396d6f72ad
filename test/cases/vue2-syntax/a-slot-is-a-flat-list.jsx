const A = {
  render() {
    return <p>{this.$slots.items.length}</p>
  },
}

export default {
  render() {
    return (
      <main>
        <A>
          <template slot="items">
            <b />
            {[1, 2].map((n) => (
              <i key={n} />
            ))}
          </template>
        </A>
      </main>
    )
  },
}

export const spec = {
  name: 'a slot is a flat list',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<main><p>3</p></main>',
}

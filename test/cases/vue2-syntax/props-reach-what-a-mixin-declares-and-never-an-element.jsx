const A = {
  mixins: [{ props: ['max-size'] }],
  render() {
    return <i>{this.maxSize}</i>
  },
}

export default {
  render() {
    return (
      <main>
        <A props={{ maxSize: 1, other: 2 }} />
        <b propsTitle="x" />
      </main>
    )
  },
}

export const spec = {
  name: 'props reach what a mixin declares, and never an element',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<main><i>1</i><b></b></main>',
}

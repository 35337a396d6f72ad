import { Card } from 'fixtures'

const A = {
  render() {
    return <Card>{this.$slots.head}</Card>
  },
}

export default {
  render() {
    return (
      <main>
        <A>
          <b slot="head" />
        </A>
      </main>
    )
  },
}

export const spec = {
  name: 'a named slot is passed on as the default',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<main><article><header></header><b></b></article></main>',
}

import { Card, Shell } from 'fixtures'

export default {
  render() {
    return (
      <main>
        <div {...{ is: Card }}>
          <b slot="head" />x
        </div>
        <Shell {...{ is: 'p' }}>
          <i />
        </Shell>
      </main>
    )
  },
}

export const spec = {
  name: 'is in a spread, with children',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<main><article><header><b></b></header>x</article><p><i></i></p></main>',
}

import { Card } from 'fixtures'

export default {
  data: () => ({ s: 'a' }),
  render() {
    // prettier-ignore
    return <main><Card>
one
<b slot="head">{this.s}</b>
two <i slot="head" /> three
</Card><Card> <template slot="head">a<u /></template> </Card><Card><template slot="default"><s /></template></Card></main>
  },
}

export const spec = {
  name: 'named slots among text',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [['set', 's', 'b']],
  html: '<main><article><header><b>b</b><i></i></header>onetwo  three</article><article><header>a<u></u></header></article><article><header></header><s></s></article></main>',
}

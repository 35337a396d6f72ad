import { Card } from 'fixtures'

export default {
  data: () => ({ on: true }),
  render() {
    const head = <b slot="head" />
    return (
      <Card>
        {head}
        {this.on && <i slot="head" />}x
      </Card>
    )
  },
}

export const spec = {
  name: 'slots from variables and conditions',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [['set', 'on', false]],
  html: '<article><header><b></b></header>x</article>',
}

import { Card, log } from 'fixtures'

const Pass = ({ data, children }) => <Card {...data}>{children}</Card>

export default {
  render() {
    return (
      <main>
        <Pass class="c" nativeOnClick={log}>
          a<b slot="head" />c
        </Pass>
      </main>
    )
  },
}

export const spec = {
  name: 'a functional component passes its data and children on',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [['click', 'article']],
  html: '<main><article class="c"><header></header>a<b></b>c</article></main>',
  log: ['click'],
}

import { Card } from 'fixtures'

const heading = (text) => () => <b slot="head">{text}</b>

const Panel = {
  props: ['draw'],
  render() {
    return <Card>{this.draw()}</Card>
  },
}

export default {
  render() {
    return <Panel draw={heading('x')} />
  },
}

export const spec = {
  name: 'a function that a helper makes outside setup belongs to whoever renders it',
  html: '<article><header><b>x</b></header></article>',
}

import { Card } from 'fixtures'

const card = (head) => <Card>{head}y</Card>
const Panel = () => card(<b slot="head">x</b>)

export default {
  render() {
    return (
      <p>
        <Panel />
      </p>
    )
  },
}

export const spec = {
  name: 'a helper takes slot content from a functional component',
  html: '<p><article><header><b>x</b></header>y</article></p>',
}

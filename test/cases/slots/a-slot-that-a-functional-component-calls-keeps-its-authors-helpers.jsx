import { Card, Shell } from 'fixtures'

const head = () => <b slot="head">x</b>
const Frame = ({ scopedSlots }) => <Shell>{scopedSlots.default()}</Shell>

export default {
  render() {
    return (
      <p>
        <Frame scopedSlots={{ default: () => <Card>{head()}y</Card> }} />
      </p>
    )
  },
}

export const spec = {
  name: 'a slot that a functional component calls keeps its author’s helpers',
  html: '<p><aside><article><header><b>x</b></header>y</article></aside></p>',
}

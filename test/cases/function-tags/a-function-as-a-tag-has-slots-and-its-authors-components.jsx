import { Card, Counter, Shell } from 'fixtures'

const head = () => <b slot="head">x</b>
function Panel() {
  return (
    <Card>
      {head()}
      <local />
    </Card>
  )
}

export default {
  components: { local: Counter },
  render() {
    return <Shell scopedSlots={{ default: () => <Panel /> }} />
  },
}

export const spec = {
  name: 'a function as a tag has slots, and its author’s components',
  html: '<aside><article><header><b>x</b></header><button>0</button></article></aside>',
}

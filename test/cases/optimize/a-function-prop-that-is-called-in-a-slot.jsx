import { Card } from 'fixtures'

const Box = {
  props: ['draw', 'tick'],
  render() {
    return (
      <div>
        {this.tick}
        <Card v-slots={{ default: () => <p>{[0].map(this.draw)}</p> }} />
      </div>
    )
  },
}
let count
const draw = () => count

export default {
  data: () => ({ n: 1 }),
  render() {
    count = this.n
    return <Box tick={this.n} draw={draw} />
  },
}

export const spec = {
  name: 'a function prop that is called in a slot',
  vue: 'any',
  steps: [['set', 'n', 2]],
  html: '<div>2<article><header></header><p>2</p></article></div>',
}

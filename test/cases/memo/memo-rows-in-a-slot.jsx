import { Card } from 'fixtures'

export default {
  render() {
    return (
      <Card>
        <ul>
          {this.l.map((x) => (
            <li key={x} v-memo={[x === this.n]}>
              {x}
              {this.t}
            </li>
          ))}
        </ul>
      </Card>
    )
  },
}

export const spec = {
  name: 'v-memo rows in a slot are skipped',
  vue: 3,
  template: '<Card><ul><li v-for="x in l" :key="x" v-memo="[x === n]">{{ x }}{{ t }}</li></ul></Card>',
  data: { l: [1, 2], n: 0, t: 'a' },
  steps: [
    ['set', 't', 'b'],
    ['set', 'n', 1],
  ],
}

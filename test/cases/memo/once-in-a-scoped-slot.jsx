import { Card } from 'fixtures'

export default {
  render() {
    return (
      <Card
        v-slots={{
          head: (p) => (
            <i>
              <b v-once>{this.n}</b>
              {this.n}
              {p.n}
            </i>
          ),
        }}
      />
    )
  },
}

export const spec = {
  name: 'v-once in a scoped slot',
  vue: 'any',
  template: '<Card><template #head="p"><i><b v-once>{{ n }}</b>{{ n }}{{ p.n }}</i></template></Card>',
  data: { n: 1 },
  steps: [
    ['set', 'n', 2],
    ['set', 'n', 3],
  ],
}

import { Card } from 'fixtures'

export default {
  render() {
    return (
      <Card>
        <b v-once>{this.n}</b>
        {this.n}
      </Card>
    )
  },
}

export const spec = {
  name: 'v-once among the children of a component',
  vue: 'any',
  template: '<Card><b v-once>{{ n }}</b>{{ n }}</Card>',
  data: { n: 1 },
  steps: [
    ['set', 'n', 2],
    ['set', 'n', 3],
  ],
}

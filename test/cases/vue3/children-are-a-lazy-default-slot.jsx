import { Card } from 'fixtures'

export default {
  render() {
    return (
      <Card>
        <i>{this.n}</i>
      </Card>
    )
  },
}

export const spec = {
  name: 'children are a lazy default slot',
  vue: 3,
  template: '<Card><i>{{ n }}</i></Card>',
  data: { n: 1 },
  steps: [['set', 'n', 2]],
}

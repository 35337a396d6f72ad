import { Card } from 'fixtures'

export default {
  render() {
    return (
      <Card>
        <b slot="head">h</b>
        <i>{this.n}</i>
      </Card>
    )
  },
}

export const spec = {
  name: 'named slot',
  template: '<Card><b slot="head">h</b><i>{{ n }}</i></Card>',
  data: { n: 1 },
  steps: [['set', 'n', 2]],
}

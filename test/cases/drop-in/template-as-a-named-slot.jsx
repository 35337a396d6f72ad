import { Card } from 'fixtures'

export default {
  render() {
    return (
      <Card>
        <template slot="head">
          <b>1</b>
          <b>2</b>
        </template>
      </Card>
    )
  },
}

export const spec = {
  name: 'template as a named slot',
  template: '<Card><template slot="head"><b>1</b><b>2</b></template></Card>',
}

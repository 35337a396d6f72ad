import { Card } from 'fixtures'

export default {
  render() {
    return (
      <Card>
        <template slot="head" v-if={this.on}>
          <b />
        </template>
      </Card>
    )
  },
}

export const spec = {
  name: 'a template with a slot and v-if',
  template: '<Card><template slot="head" v-if="on"><b /></template></Card>',
  data: { on: true },
  steps: [['set', 'on', false]],
}

import { Probe } from 'fixtures'

export default {
  render() {
    return <Probe vModel:open={this.on} />
  },
}

export const spec = {
  name: 'vModel with an argument is .sync',
  template: '<Probe :open.sync="on" />',
  data: { on: false },
  steps: [['emit', 'update:open', true]],
}
